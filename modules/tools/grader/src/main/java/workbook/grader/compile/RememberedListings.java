package workbook.grader.compile;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/** Lists each package of the libraries once, where the compiler would list it for each answer. */
final class RememberedListings extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, Iterable<JavaFileObject>> listings = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  RememberedListings(JavaFileManager libraries) {
    super(libraries);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    String key = location.getName() + " " + packageName + " " + kinds + " " + recurse;
    Iterable<JavaFileObject> files = listings.get(key);
    if (files == null) {
      files = super.list(location, packageName, kinds, recurse);
      listings.put(key, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return binaryNames.computeIfAbsent(file, first -> super.inferBinaryName(location, file));
  }
}

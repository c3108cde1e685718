package workbook.grader.compile;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * Shows the compiler a class path that is one jar. The compiler's own way is to mount the jar as a
 * file system and walk through it, which is slow in a new JVM.
 */
final class JarClassPath extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final String CLASS = JavaFileObject.Kind.CLASS.extension;

  /** It stays open for as long as the JVM runs, which has it open anyway. */
  private final JarFile jar;

  private final Map<String, List<ZipEntry>> byFolder = new HashMap<>();

  private JarClassPath(StandardJavaFileManager standard, JarFile jar) throws IOException {
    super(standard);
    this.jar = jar;
    standard.setLocation(StandardLocation.CLASS_PATH, List.of());
    for (ZipEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName();
      if (name.endsWith(CLASS)) {
        String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        byFolder.computeIfAbsent(folder, first -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** A quick view of this class path if it is one jar, and otherwise {@code standard} itself. */
  static JavaFileManager over(StandardJavaFileManager standard, String classPath)
      throws IOException {
    if (!classPath.endsWith(".jar") || !new File(classPath).isFile()) {
      return standard;
    }
    JarFile jar = new JarFile(classPath, false);
    Manifest manifest = jar.getManifest();
    if (manifest != null && manifest.getMainAttributes().containsKey(Attributes.Name.CLASS_PATH)) {
      jar.close();
      return standard;
    }
    return new JarClassPath(standard, jar);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    if (kinds.contains(JavaFileObject.Kind.CLASS)) {
      for (ZipEntry entry : byFolder.getOrDefault(packageName.replace('.', '/'), List.of())) {
        found.add(new JarClass(entry));
      }
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof JarClass inJar
        ? inJar.binaryName()
        : super.inferBinaryName(location, file);
  }

  private final class JarClass extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("memory:/Library.class");

    private final ZipEntry entry;

    JarClass(ZipEntry entry) {
      super(NOWHERE, Kind.CLASS);
      this.entry = entry;
    }

    String binaryName() {
      return getName().substring(0, getName().length() - CLASS.length()).replace('/', '.');
    }

    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}

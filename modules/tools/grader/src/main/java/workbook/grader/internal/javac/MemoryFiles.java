package workbook.grader.internal.javac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import workbook.grader.source.SourceFile;

/** Keeps the compiler's input and output in memory, so that grading writes no file. */
public final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, ByteArrayOutputStream> output = new HashMap<>();
  private final Map<String, SourceFile> origins = new HashMap<>();
  private final Map<String, byte[]> moreLibraries;

  /** Compiles against the class path alone. */
  public MemoryFiles(JavaFileManager libraries) {
    this(libraries, Map.of());
  }

  /** Compiles against these files too, by the names that they would take in a jar. */
  public MemoryFiles(JavaFileManager libraries, Map<String, byte[]> moreLibraries) {
    super(libraries);
    this.moreLibraries = moreLibraries;
  }

  /** A source as the compiler takes it. */
  public static JavaFileObject source(SourceFile file) {
    return new Source(file);
  }

  /** What was compiled, by binary name. */
  public Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new HashMap<>();
    output.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
    return classes;
  }

  /** The source that a compiled class came from. */
  public SourceFile origin(String className) {
    return origins.get(className);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> found = new ArrayList<>();
    if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
      String folder = packageName.replace('.', '/') + "/";
      moreLibraries.forEach(
          (path, bytes) -> {
            boolean inFolder = path.startsWith(folder) && path.indexOf('/', folder.length()) < 0;
            if (inFolder && path.endsWith(".class")) {
              found.add(new LibraryClass(path, bytes));
            }
          });
    }
    // The compiler takes the first class of a name.
    super.list(location, packageName, kinds, recurse).forEach(found::add);
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof LibraryClass library
        ? library.binaryName
        : super.inferBinaryName(location, file);
  }

  /** The compiler looks in here for plug-ins, and there are none to search the JDK for. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return new ClassLoader(null) {
      @Override
      public Enumeration<URL> getResources(String name) {
        return Collections.emptyEnumeration();
      }
    };
  }

  @Override
  public boolean contains(Location location, FileObject file) {
    return file instanceof Source;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    if (sibling instanceof Source source) {
      origins.put(className, source.file());
    }
    return new SimpleJavaFileObject(URI.create("memory:/Output.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return output.computeIfAbsent(className, name -> new ByteArrayOutputStream());
      }
    };
  }

  private static final class LibraryClass extends SimpleJavaFileObject {
    private final String binaryName;
    private final byte[] bytes;

    LibraryClass(String path, byte[] bytes) {
      super(URI.create("memory:/Library.class"), Kind.CLASS);
      this.binaryName = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
      this.bytes = bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes);
    }
  }

  /** A source that may declare any public class, whatever its file is called. */
  public static final class Source extends SimpleJavaFileObject {
    private final SourceFile file;

    Source(SourceFile file) {
      super(URI.create("memory:/" + file.name().replaceAll("[^\\w.()-]", "_")), Kind.SOURCE);
      this.file = file;
    }

    /** Its path and text. */
    public SourceFile file() {
      return file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return file.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.equals("module-info") && !simpleName.equals("package-info");
    }
  }
}

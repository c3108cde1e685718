package workbook.grader.compile;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import workbook.grader.source.SourceFile;

/** Keeps the compiler's input and output in memory, so that grading writes no file. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> output = new HashMap<>();

  MemoryFiles(StandardJavaFileManager libraries) {
    super(libraries);
  }

  static JavaFileObject source(SourceFile file) {
    return new Source(file);
  }

  Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new HashMap<>();
    output.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
    return classes;
  }

  @Override
  public boolean contains(Location location, FileObject file) {
    return file instanceof Source;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(URI.create("memory:/Output.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return output.computeIfAbsent(className, name -> new ByteArrayOutputStream());
      }
    };
  }

  /** A source that may declare any public class, whatever its file is called. */
  static final class Source extends SimpleJavaFileObject {
    private final SourceFile file;

    Source(SourceFile file) {
      super(URI.create("memory:/" + file.name().replaceAll("[^\\w.()-]", "_")), Kind.SOURCE);
      this.file = file;
    }

    SourceFile file() {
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

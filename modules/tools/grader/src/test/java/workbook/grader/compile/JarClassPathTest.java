package workbook.grader.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbook.grader.internal.javac.MemoryFiles;
import workbook.grader.source.SourceFile;

class JarClassPathTest {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager standard = javac.getStandardFileManager(null, null, null);

  @Test
  void theCompilerSeesTheJarAndTheJdkAndNothingElse() throws IOException, URISyntaxException {
    Path asm =
        Path.of(
            org.objectweb.asm.Type.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    JavaFileManager files = JarClassPath.over(standard, asm.toString());
    assertNotSame(standard, files);
    assertEquals(
        List.of(),
        errors(files, "import org.objectweb.asm.*; class A { java.util.List<Type> t; }"));
    assertEquals(
        List.of("compiler.err.cant.resolve.location"),
        errors(files, "class A { org.objectweb.asm.Missing m; }"));
    assertEquals(
        List.of("compiler.err.doesnt.exist"),
        errors(files, "class A { org.junit.jupiter.api.Test t; }"));
  }

  @Test
  void anyOtherClassPathIsLeftToTheCompiler(@TempDir Path folder) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "other.jar");
    Path pointer = folder.resolve("pointer.jar");
    new JarOutputStream(Files.newOutputStream(pointer), manifest).close();
    for (Object classPath : List.of(folder, pointer, pointer + File.pathSeparator + pointer)) {
      assertSame(standard, JarClassPath.over(standard, classPath.toString()));
    }
  }

  private List<String> errors(JavaFileManager files, String source) {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<JavaFileObject> units = List.of(MemoryFiles.source(new SourceFile("A.java", source)));
    javac.getTask(null, new MemoryFiles(files), found, List.of("-proc:none"), null, units).call();
    return found.getDiagnostics().stream().map(Diagnostic::getCode).toList();
  }
}

package workbook.grader.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import workbook.grader.internal.javac.MemoryFiles;
import workbook.grader.source.Answer;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.harness.BadInput;
import workbook.harness.CheckFailure;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

/** Compiles answers as Java 17 on any JDK. Keep one: it remembers the class path's index. */
public final class AnswerCompiler {
  private static final int RELEASE = 17;

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager libraries;
  private final List<String> options =
      new ArrayList<>(List.of("-g", "-proc:none", "-implicit:none", "-nowarn", "-Xlint:none"));
  private final List<String> baseOnly = new ArrayList<>(List.of("--limit-modules", "java.base"));

  /**
   * Opens the JDK's compiler.
   *
   * @throws BadInput if this Java has none
   */
  public AnswerCompiler() {
    requireJdk();
    StandardJavaFileManager standard =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    try {
      standard.setLocation(StandardLocation.SOURCE_PATH, List.of());
      libraries =
          new RememberedListings(
              JarClassPath.over(standard, System.getProperty("java.class.path")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (Runtime.version().feature() != RELEASE) {
      options.addAll(List.of("--release", Integer.toString(RELEASE)));
    }
    baseOnly.addAll(options);
  }

  /** Compiles an empty class, to get the compiler's own start over with. */
  public void warmUp() {
    List<JavaFileObject> unit = List.of(MemoryFiles.source(new SourceFile("A.java", "class A {}")));
    run(new MemoryFiles(libraries), new DiagnosticCollector<>(), baseOnly, unit);
  }

  /** Stops with a sentence unless this Java has a compiler. */
  public static void requireJdk() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInput("This Java has no compiler: install a JDK, version 17 or later.");
    }
  }

  /**
   * The class files of a submission's answer, by binary name.
   *
   * @throws CheckFailure if there is no answer, or it does not compile
   */
  public Map<String, byte[]> compile(Exercise exercise, Submission submission) {
    Answer answer =
        submission
            .answer(exercise)
            .orElseThrow(() -> new CheckFailure(Verdict.NOT_STARTED, Answer.missing(exercise)));
    return compile(exercise, answer.sources());
  }

  /**
   * The class files of these sources, of which the first is the answer's own.
   *
   * @throws CheckFailure if they do not compile to a class that implements the exercise's interface
   */
  public Map<String, byte[]> compile(Exercise exercise, List<SourceFile> sources) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    MemoryFiles files = new MemoryFiles(libraries, exercise.course().addedFiles());
    List<JavaFileObject> units = sources.stream().map(MemoryFiles::source).toList();
    // Most answers need only java.base, and the other modules take time to read.
    boolean compiled = run(files, new DiagnosticCollector<>(), baseOnly, units);
    if (!compiled) {
      files = new MemoryFiles(libraries, exercise.course().addedFiles());
      compiled = run(files, diagnostics, options, units);
    }
    AnswerSignature signature = new AnswerSignature(exercise, javac, libraries, units.get(0));
    if (!compiled) {
      List<Diagnostic<? extends JavaFileObject>> errors =
          diagnostics.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
              .toList();
      throw new CheckFailure(Verdict.COMPILE_ERROR, CompileErrors.describe(errors, signature));
    }
    Map<String, byte[]> classes = files.classes();
    signature
        .problemWith(classes)
        .ifPresent(
            problem -> {
              throw new CheckFailure(Verdict.COMPILE_ERROR, problem);
            });
    return classes;
  }

  private boolean run(
      MemoryFiles files,
      DiagnosticCollector<JavaFileObject> diagnostics,
      List<String> chosen,
      List<JavaFileObject> units) {
    try {
      return javac.getTask(Writer.nullWriter(), files, diagnostics, chosen, null, units).call();
    } catch (RuntimeException | StackOverflowError compilerGaveUp) {
      return false;
    }
  }
}

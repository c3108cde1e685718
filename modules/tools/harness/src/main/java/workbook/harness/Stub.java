package workbook.harness;

import java.util.TreeSet;
import java.util.stream.Collectors;
import workbook.NotImplementedYet;

/** Writes the files that a student starts from, out of an exercise's statement. */
public final class Stub {
  private Stub() {}

  /** The pristine content of {@link Exercise#file}. */
  public static String source(Exercise exercise) {
    Contract contract = exercise.contract();
    TreeSet<String> imports = new TreeSet<>(contract.imports());
    imports.add(NotImplementedYet.class.getName());
    return "package "
        + exercise.packageName()
        + ";\n\n"
        + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
        + "\n"
        + comment(exercise)
        + "public final class "
        + exercise.className()
        + " implements "
        + contract.type().getSimpleName()
        + " {\n"
        + contract.signatures().stream().map(Stub::method).collect(Collectors.joining("\n"))
        + "}\n";
  }

  /** The path, from the workspace's root, of the test that gives an IDE its green arrow. */
  public static String testFile(Exercise exercise) {
    return exercise.file().replace("/src/main/", "/src/test/").replace(".java", "Test.java");
  }

  /** The content of {@link #testFile}. */
  public static String testSource(Exercise exercise) {
    return """
        package %s;

        import %s;

        /** Runs the graded suite on your answer. There is nothing to edit here. */
        class %sTest extends %s {}
        """
        .formatted(
            exercise.packageName(),
            exercise.suite().getName(),
            exercise.className(),
            exercise.suite().getSimpleName());
  }

  private static String comment(Exercise exercise) {
    Statement statement = exercise.statement();
    String text =
        exercise.title()
            + " ("
            + exercise.points()
            + (statement.challenge() ? " points, a challenge)\n\n" : " points)\n\n")
            + statement.task().strip()
            + "\n\n"
            + (statement.bound().isEmpty() ? "" : "Bound:  " + statement.bound() + "\n")
            + ("Read:   " + exercise.chapter() + "\n")
            + ("Check:  ./workbook check " + exercise.id() + "\n")
            + ("Stuck?  ./workbook hint " + exercise.id());
    // Neither the end of a comment nor a Unicode escape may reach the compiler.
    return text.replace("*/", "* /")
        .replace("\\u", "\\\\u")
        .lines()
        .map(line -> (" * " + line).stripTrailing() + "\n")
        .collect(Collectors.joining("", "/*\n", " */\n"));
  }

  private static String method(String signature) {
    return "  @Override\n  public " + signature + " {\n    throw new NotImplementedYet();\n  }\n";
  }
}

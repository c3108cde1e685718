package workbook.grader.worker;

import java.util.List;
import workbook.grader.source.SourceFile;
import workbook.harness.Exercise;
import workbook.harness.internal.catalogue.CompiledCourse;

/** What the parent asks of a worker. */
sealed interface Request {
  /** Compile this answer to the exercise of the named suite, for the checks that follow. */
  record Compile(
      List<CompiledCourse> additions,
      String suite,
      List<SourceFile> sources,
      long seed,
      String runOptions)
      implements Request {
    Compile(Exercise exercise, List<SourceFile> sources, long seed, String runOptions) {
      this(exercise.course().additions(), exercise.suite().getName(), sources, seed, runOptions);
    }
  }

  /** Run the check with this index on the answer last compiled. */
  record Check(int index) implements Request {}

  /** Look for the cause of the failure of the check that was run last. */
  record Diagnose() implements Request {}
}

package workbook.cli;

import java.util.List;
import workbook.grader.Grader;
import workbook.grader.result.Feedback;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.grader.worker.Worker;
import workbook.harness.Attempt;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Stub;

/**
 * Goes through the work of a check's parent and worker in one JVM, on stubs, changing nothing. The
 * launcher has Java archive the classes that this loads, so that later checks start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Main.execute();
    Course course = Course.load();
    List<Exercise> firsts = course.topics().stream().map(t -> course.exercises(t).get(0)).toList();
    Exercise first = firsts.get(0);
    Submission stub = Submission.of(List.of(new SourceFile(first.file(), Stub.source(first))));
    try (Grader grader = new Grader()) {
      Console.print(
          new Feedback(Console.colour(), false)
              .of(grader.grade(stub, first, Attempt.DEFAULT_SEED)));
    }
    Worker.rehearse(firsts);
    System.exit(0);
  }
}

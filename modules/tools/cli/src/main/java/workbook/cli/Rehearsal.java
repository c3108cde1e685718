package workbook.cli;

import java.util.List;
import workbook.grader.worker.Worker;
import workbook.harness.Course;
import workbook.harness.Exercise;

/**
 * Goes through a check's work in one JVM, changing nothing. The launcher has Java archive the
 * classes that this loads, which halves the start of every later check.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Main.commandLine().execute("check", "--json", "--dir", "no such folder", "--all");
    Main.commandLine().execute("list", "--json");
    Course course = Course.load();
    List<Exercise> firsts = course.topics().stream().map(t -> course.exercises(t).get(0)).toList();
    Worker.rehearse(firsts);
    System.exit(0);
  }
}

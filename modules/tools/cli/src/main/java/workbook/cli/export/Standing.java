package workbook.cli.export;

import java.util.ArrayList;
import java.util.List;
import workbook.classroom.Assignment;
import workbook.grader.result.CheckResult;
import workbook.grader.result.ExerciseResult;
import workbook.grader.result.PlainText;
import workbook.grader.result.Results;
import workbook.site.report.Score;

/**
 * How one submission stands, with a result for every exercise even before all are graded.
 *
 * @param remarks sentences on what was handed in
 */
public record Standing(Assignment assignment, Results results, List<String> remarks) {
  /** One check as a platform shows it, with its weighted score. */
  record Test(String number, String name, boolean passed, Score score, String output) {}

  List<Test> tests() {
    List<Test> tests = new ArrayList<>();
    for (int e = 0; e < results.exercises().size(); e++) {
      ExerciseResult exercise = results.exercises().get(e);
      for (int c = 0; c < exercise.checks().size(); c++) {
        CheckResult check = exercise.checks().get(c);
        tests.add(
            new Test(
                (e + 1) + "." + (c + 1),
                exercise.id() + ": " + check.name(),
                check.passed(),
                Score.of(check.score(), check.max()).times(assignment.weight(exercise.id())),
                (check.verdict().label() + "\n" + check.message()).strip()));
      }
    }
    return tests;
  }

  /** The title and every remark and note, a line each. */
  String heading() {
    List<String> lines = new ArrayList<>(List.of(assignment.title()));
    lines.addAll(remarks);
    results.exercises().forEach(exercise -> lines.addAll(exercise.notes()));
    return PlainText.of(String.join("\n", lines));
  }
}

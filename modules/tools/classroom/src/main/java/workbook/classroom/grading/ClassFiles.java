package workbook.classroom.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import workbook.classroom.Assignment;
import workbook.classroom.layout.Cohort;
import workbook.classroom.layout.Student;
import workbook.classroom.output.OutputFolder;
import workbook.classroom.output.Spreadsheet;
import workbook.classroom.roster.Roster;
import workbook.harness.Exercise;
import workbook.site.report.ClassReport;
import workbook.site.report.ClassReport.Row;

/** Writes the files that are about the whole class. */
final class ClassFiles {
  static final String REPORT = "index.html";
  static final String GRADES = "grades.csv";
  static final String GRADEBOOK = "gradebook.csv";
  static final String UNMATCHED = "unmatched.csv";

  private static final int MAX_NAMED = 10;

  private final Assignment assignment;
  private final Cohort cohort;
  private final OutputFolder out;
  private final List<String> exercises;
  private final List<String> notices = new ArrayList<>();
  private final List<String> links = new ArrayList<>();

  ClassFiles(Assignment assignment, Cohort cohort, OutputFolder out) {
    this.assignment = assignment;
    this.cohort = cohort;
    this.out = out;
    this.exercises = assignment.exercises().stream().map(Exercise::id).toList();
  }

  Summary write(Tally tally, Optional<Roster> roster) throws IOException {
    List<Row> rows = tally.rows();
    writeGrades(rows);
    notice("Taken for nobody's submission", cohort.passedOver());
    Optional<Roster.Filled> gradebook = roster.map(r -> r.fill(grades(rows), cohort.platform()));
    if (gradebook.isPresent()) {
      writeGradebook(gradebook.get());
    }
    ClassReport report =
        new ClassReport(
            assignment.title(),
            cohort.platform().description(),
            exercises,
            rows,
            tally.commonFailures(),
            notices,
            links);
    out.write(REPORT, report.html());
    Optional<String> entered = gradebook.map(filled -> entered(filled, roster.get()));
    return new Summary(report, tally.unchanged(), entered, out.kept());
  }

  private void writeGrades(List<Row> rows) throws IOException {
    Spreadsheet sheet = new Spreadsheet();
    List<String> header = new ArrayList<>(List.of("student", "id", "late"));
    header.addAll(exercises);
    header.addAll(List.of("total", "max"));
    sheet.add(header);
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.name(), row.id(), "" + row.late()));
      row.cells().forEach(cell -> cells.add(cell.score().earned()));
      cells.addAll(List.of(row.total().earned(), row.total().possible()));
      sheet.add(cells);
    }
    out.write(GRADES, sheet.text());
    links.add(GRADES);
  }

  private void writeGradebook(Roster.Filled gradebook) throws IOException {
    Spreadsheet sheet = new Spreadsheet();
    sheet.add(List.of("student", "id", "submitted", "reason"));
    for (Roster.Unmatched one : gradebook.unmatched()) {
      Student student = one.student();
      sheet.add(List.of(student.name(), student.id(), "" + one.submitted(), one.reason()));
    }
    out.write(GRADEBOOK, gradebook.content());
    out.write(UNMATCHED, sheet.text());
    links.addAll(List.of(GRADEBOOK, UNMATCHED));
    notice("Graded, but not entered in the gradebook", unmatched(gradebook, true));
    notice("In the roster, but with no submission", unmatched(gradebook, false));
  }

  private static String entered(Roster.Filled gradebook, Roster roster) {
    return gradebook.entered()
        + " entered under \""
        + roster.column()
        + "\""
        + roster.pointsPossible().map(max -> ", out of " + max.toPlainString()).orElse("")
        + "; "
        + gradebook.unmatched().size()
        + " in "
        + UNMATCHED;
  }

  private static List<Roster.Grade> grades(List<Row> rows) {
    return rows.stream()
        .map(row -> new Roster.Grade(new Student(row.name(), row.id()), row.total()))
        .toList();
  }

  private static List<String> unmatched(Roster.Filled gradebook, boolean submitted) {
    return gradebook.unmatched().stream()
        .filter(one -> one.submitted() == submitted)
        .map(one -> one.student().toString())
        .toList();
  }

  private void notice(String heading, List<String> names) {
    if (!names.isEmpty()) {
      int shown = Math.min(names.size(), MAX_NAMED);
      String more = names.size() > shown ? "; and " + (names.size() - shown) + " more" : "";
      notices.add(heading + ": " + String.join("; ", names.subList(0, shown)) + more + ".");
    }
  }
}

package workbook.classroom.roster;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import workbook.classroom.SmallFile;
import workbook.classroom.layout.Platform;
import workbook.classroom.layout.Student;
import workbook.harness.BadInput;
import workbook.site.report.Score;

/** An instructor's gradebook export, and the one column of it that is to be filled in. */
public final class Roster {
  private final CsvFile file;
  private final Columns columns;
  private final int gradeColumn;
  private final Optional<BigDecimal> pointsPossible;

  /** A total to enter. */
  public record Grade(Student student, Score total) {}

  /** A submission or a row for which nothing was entered. */
  public record Unmatched(Student student, boolean submitted, String reason) {}

  /** The gradebook with the grades entered. */
  public static final class Filled {
    private final byte[] content;
    private final int entered;
    private final List<Unmatched> unmatched;

    private Filled(byte[] content, int entered, List<Unmatched> unmatched) {
      this.content = content;
      this.entered = entered;
      this.unmatched = List.copyOf(unmatched);
    }

    /** Returns the file, encoded as the original was. */
    public byte[] content() {
      return content.clone();
    }

    /** Returns how many rows got a grade. */
    public int entered() {
      return entered;
    }

    /** Returns who matched no one, on either side. */
    public List<Unmatched> unmatched() {
      return unmatched;
    }
  }

  private Roster(CsvFile file, Columns columns, int gradeColumn) {
    this.file = file;
    this.columns = columns;
    this.gradeColumn = gradeColumn;
    this.pointsPossible = columns.pointsPossible(gradeColumn);
  }

  /**
   * Reads a gradebook and finds its grade column.
   *
   * @param column the column's header or number, if the instructor gave one
   * @param title the assignment's title, which may pick the column otherwise
   * @throws BadInput if the file cannot be read or the column is unclear
   */
  public static Roster read(Path path, Optional<String> column, String title) {
    return parse(path.toString(), SmallFile.read(path, "roster"), column, title);
  }

  /** As {@link #read}, from a file's content; {@code origin} is what messages call it. */
  public static Roster parse(String origin, byte[] content, Optional<String> column, String title) {
    CsvFile file = new CsvFile(origin, content);
    Columns columns = new Columns(origin, file);
    return new Roster(
        file, columns, column.map(columns::named).orElseGet(() -> columns.gradeFor(title)));
  }

  /** Returns the header of the grade column. */
  public String column() {
    return columns.header(gradeColumn);
  }

  /** Returns what the gradebook says the column is out of. Totals are scaled to it. */
  public Optional<BigDecimal> pointsPossible() {
    return pointsPossible;
  }

  /** Enters each grade whose student is one row, and the only student who is that row. */
  public Filled fill(List<Grade> grades, Platform platform) {
    RowIndex index = new RowIndex(file, columns, platform);
    List<Unmatched> unmatched = new ArrayList<>();
    Map<Integer, List<Grade>> byRow = new TreeMap<>();
    for (Grade grade : grades) {
      Set<Integer> rows = index.rowsOf(grade.student());
      if (rows.size() == 1) {
        byRow.computeIfAbsent(rows.iterator().next(), row -> new ArrayList<>()).add(grade);
      } else {
        String reason =
            rows.isEmpty() ? "is in no row" : "could be any of " + rows.size() + " rows";
        unmatched.add(new Unmatched(grade.student(), true, reason + " of the roster"));
      }
    }
    Map<Integer, String> values = new HashMap<>();
    char decimalMark = columns.usesDecimalComma() ? ',' : '.';
    int label = columns.label();
    for (int row : columns.studentRows()) {
      List<Grade> claims = byRow.getOrDefault(row, List.of());
      if (claims.isEmpty()) {
        String reason = "is in row " + (row + 1) + " of the roster and matches no submission";
        unmatched.add(new Unmatched(new Student(file.cell(row, label), ""), false, reason));
      } else if (claims.size() == 1) {
        values.put(row, scaled(claims.get(0).total()).replace('.', decimalMark));
      } else {
        String reason = "shares row " + (row + 1) + " of the roster with another submission";
        claims.forEach(grade -> unmatched.add(new Unmatched(grade.student(), true, reason)));
      }
    }
    return new Filled(file.with(gradeColumn, values), values.size(), unmatched);
  }

  private String scaled(Score total) {
    return total
        .points()
        .multiply(pointsPossible.orElse(total.max()))
        .divide(total.max(), 2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}

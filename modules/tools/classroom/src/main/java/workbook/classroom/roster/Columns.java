package workbook.classroom.roster;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import workbook.harness.BadInput;

/** What the rows and columns of a gradebook mean. */
final class Columns {
  private static final Pattern IDENTITY =
      Pattern.compile("(?iu).*(student|name|login|user|mail|identif|matri|nom|(id|sid)\\b).*");
  private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile("(.*\\S) \\(\\d+\\)");
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\h/:*-]*\\d+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,9})?");
  private static final Pattern GRADE = Pattern.compile("(?i)grade|score|points|mark|total");
  private static final String POINTS_POSSIBLE = "Points Possible";

  private final String name;
  private final CsvFile file;
  private final int headerRow;
  private final List<String> headers;
  private final List<Integer> studentRows;

  Columns(String name, CsvFile file) {
    this.name = name;
    this.file = file;
    headerRow = findHeader();
    headers = file.row(headerRow);
    studentRows =
        IntStream.range(headerRow + 1, file.rowCount()).filter(this::isStudent).boxed().toList();
    if (studentRows.isEmpty()) {
      throw new BadInput(name + " lists no students under its header.");
    }
  }

  List<Integer> studentRows() {
    return studentRows;
  }

  /** Returns the column of Canvas's user ids. */
  OptionalInt canvasId() {
    return headed("ID"::equalsIgnoreCase).findFirst();
  }

  /** Tells whether this is Moodle's worksheet, whose first column is a word and a number. */
  boolean isMoodleWorksheet() {
    return inEveryRow(0, PARTICIPANT.asMatchPredicate()) && moodleMaximum().isPresent();
  }

  /** Returns the columns that may say who a row is. */
  List<Integer> identities() {
    boolean moodle = isMoodleWorksheet();
    return where(c -> c == 0 || (moodle && c < 3) || isIdentity(headers.get(c))).boxed().toList();
  }

  /** Returns the column that a row is best described by. */
  int label() {
    return isMoodleWorksheet() ? 1 : 0;
  }

  /** Finds the column that the instructor named, by its header or its number from 1. */
  int named(String wanted) {
    return only(headed(header -> isTitled(header, wanted)))
        .or(() -> only(where(column -> wanted.strip().equals(String.valueOf(column + 1)))))
        .orElseThrow(() -> unclear("has no single column called \"" + wanted + "\""));
  }

  /** Finds the column for an assignment's grade, where only one can be meant. */
  int gradeFor(String title) {
    return only(headed(header -> isTitled(header, title)))
        .or(() -> only(headed(CANVAS_ASSIGNMENT.asMatchPredicate())))
        .or(() -> isMoodleWorksheet() ? moodleMaximum().map(c -> c - 1) : Optional.empty())
        .or(() -> only(headed(GRADE.asMatchPredicate())))
        .orElseThrow(() -> unclear("does not make clear which column is for the grade"));
  }

  /** Returns the points that the gradebook says a column is out of. */
  Optional<BigDecimal> pointsPossible(int column) {
    if (isMoodleWorksheet() && moodleMaximum().equals(Optional.of(column + 1))) {
      return positive(file.cell(studentRows.get(0), column + 1));
    }
    return IntStream.range(headerRow + 1, file.rowCount())
        .filter(this::isPointsPossible)
        .mapToObj(row -> positive(pointsIn(row, column)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Follows the numbers that are in the file; without any, semicolons imply a decimal comma. */
  boolean usesDecimalComma() {
    return IntStream.range(headerRow + 1, file.rowCount())
        .mapToObj(file::row)
        .flatMap(List::stream)
        .filter(cell -> cell.matches("\\d+[.,]\\d{1,2}"))
        .findFirst()
        .map(cell -> cell.contains(","))
        .orElse(file.usesSemicolons());
  }

  String header(int column) {
    return headers.get(column);
  }

  /** The header is the first row with two cells: a title or {@code sep=;} above it has one. */
  private int findHeader() {
    return IntStream.range(0, file.rowCount())
        .filter(row -> file.row(row).stream().filter(cell -> !cell.isEmpty()).count() > 1)
        .findFirst()
        .orElseThrow(
            () -> new BadInput(name + " needs a header with a student column and a grade column."));
  }

  /** Canvas puts rows about the columns, such as "Manual Posting", above the students. */
  private boolean isStudent(int row) {
    return !isPointsPossible(row)
        && where(c -> (c == 0 || isIdentity(headers.get(c))) && !file.cell(row, c).isEmpty())
            .findAny()
            .isPresent();
  }

  private boolean isPointsPossible(int row) {
    return file.row(row).stream().anyMatch(POINTS_POSSIBLE::equalsIgnoreCase);
  }

  /** Totals that were entered unscaled would be wrong grades, so an odd value is refused. */
  private String pointsIn(int row, int column) {
    String cell = file.cell(row, column);
    if (!cell.isEmpty() && !isNumber(cell)) {
      throw new BadInput(
          name
              + ", row "
              + (row + 1)
              + ": "
              + POINTS_POSSIBLE
              + " is \""
              + cell
              + "\", which is not a plain number.");
    }
    return cell;
  }

  /** In any language, the maximum is one number all the way down, to the right of the grade. */
  private Optional<Integer> moodleMaximum() {
    return only(
        where(column -> column > 2 && isConstant(column) && !isConstant(column + 1))
            .filter(c -> inEveryRow(c - 1, cell -> cell.isEmpty() || isNumber(cell))));
  }

  private boolean isConstant(int column) {
    String first = file.cell(studentRows.get(0), column);
    return positive(first).isPresent() && inEveryRow(column, first::equals);
  }

  private boolean inEveryRow(int column, Predicate<String> test) {
    return studentRows.stream().allMatch(row -> test.test(file.cell(row, column)));
  }

  private IntStream headed(Predicate<String> test) {
    return where(column -> test.test(headers.get(column)));
  }

  private IntStream where(IntPredicate test) {
    return IntStream.range(0, headers.size()).filter(test);
  }

  private BadInput unclear(String problem) {
    List<String> choices =
        headed(header -> !header.isEmpty())
            .mapToObj(column -> "\n  " + (column + 1) + "  " + headers.get(column))
            .toList();
    return new BadInput(
        name + " " + problem + ". Name one with --column:" + String.join("", choices));
  }

  private static boolean isIdentity(String header) {
    return IDENTITY.matcher(header).matches() && !CANVAS_ASSIGNMENT.matcher(header).matches();
  }

  private static boolean isTitled(String header, String title) {
    String wanted = title.strip().toLowerCase(Locale.ROOT);
    String found = header.toLowerCase(Locale.ROOT);
    return found.equals(wanted) || found.replaceFirst(" \\(\\d+\\)$", "").equals(wanted);
  }

  private static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static Optional<BigDecimal> positive(String cell) {
    return Optional.of(cell)
        .filter(Columns::isNumber)
        .map(number -> new BigDecimal(number.replace(',', '.')))
        .filter(number -> number.signum() > 0);
  }

  private static Optional<Integer> only(IntStream columns) {
    int[] found = columns.toArray();
    return found.length == 1 ? Optional.of(found[0]) : Optional.empty();
  }
}

package workbook.classroom.output;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A CSV file that Excel opens as UTF-8, and in which no cell runs as a formula. */
public final class Spreadsheet {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Where a cell could begin: some locales split at semicolons or tabs, whatever the quotes say.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private final StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);

  /** Appends a row. What would start a formula gets an apostrophe in front. */
  public void add(List<String> cells) {
    Object[] inert = cells.stream().map(cell -> FORMULA.matcher(cell).replaceAll("$1'")).toArray();
    text.append(CSVFormat.RFC4180.format(inert)).append("\r\n");
  }

  /** Returns the file's text. */
  public String text() {
    return text.toString();
  }
}

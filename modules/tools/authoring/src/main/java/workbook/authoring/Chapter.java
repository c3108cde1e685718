package workbook.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A chapter of the notes, for checking that it shows what a test has computed.
 *
 * <pre>{@code
 * Chapter chapter = Chapter.of("my-topic", "01-first-steps.md");
 * chapter.assertShows("takes %d calls", calls);
 * chapter.assertRow(n, calls, "yes");
 * }</pre>
 *
 * <p>Comparisons ignore line breaks and repeated spaces, thousands separators ({@code 1,024} and
 * {@code 1{,}024}), the marks {@code $}, {@code `} and {@code **}, and the kind of minus sign. A
 * number never matches part of a longer one.
 */
public final class Chapter {
  private static final Pattern MARKS = Pattern.compile("[$`]|\\*\\*");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<=\\d)(?:,|\\{,}|\\\\,)(?=\\d{3}(?!\\d))");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");

  private final String name;
  private final String markdown;

  Chapter(String name, String markdown) {
    this.name = name;
    this.markdown = markdown;
  }

  /** Reads {@code notes/<topic>/<fileName>}. */
  public static Chapter of(String topic, String fileName) {
    Path file = Path.of("notes", topic, fileName);
    try {
      return new Chapter(file.toString(), Files.readString(Repository.root().resolve(file)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  /** Fails unless the chapter shows this value or phrase. Prefer a phrase to a small number. */
  public void assertShows(Object value) {
    String wanted = plain(String.valueOf(value));
    if (wanted.isEmpty()) {
      throw new IllegalArgumentException("every chapter shows the empty phrase");
    }
    String before = Character.isDigit(wanted.charAt(0)) ? "(?<!\\d|\\d\\.|[ (=]-)" : "";
    String after = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "(?!\\.?\\d)" : "";
    if (!Pattern.compile(before + Pattern.quote(wanted) + after).matcher(plain(markdown)).find()) {
      throw new AssertionError(name + " does not show \"" + value + "\"");
    }
  }

  /** Fails unless the chapter shows the phrase that {@link String#format} makes of these values. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  public void assertShows(String format, Object... values) {
    assertShows(String.format(Locale.ROOT, format, values));
  }

  /** Fails unless some table has a row that starts with these cells. */
  public void assertRow(Object... cells) {
    assertRow(Arrays.asList(cells));
  }

  /** Fails unless some table has a row that starts with these cells. */
  public void assertRow(List<?> cells) {
    if (cells.isEmpty()) {
      throw new IllegalArgumentException("a row needs a cell");
    }
    List<String> wanted = cells.stream().map(cell -> plain(String.valueOf(cell))).toList();
    List<List<String>> alike = rows().stream().filter(r -> r.get(0).equals(wanted.get(0))).toList();
    if (alike.stream()
        .noneMatch(row -> row.stream().limit(wanted.size()).toList().equals(wanted))) {
      throw new AssertionError(
          name
              + " has no table row\n  "
              + show(wanted)
              + alike.stream()
                  .map(row -> "\nit has\n  " + show(row))
                  .collect(Collectors.joining()));
    }
  }

  private List<List<String>> rows() {
    return markdown
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("|"))
        .map(
            line ->
                Arrays.stream(CELL_BORDER.split(line.substring(1), -1))
                    .map(Chapter::plain)
                    .toList())
        .toList();
  }

  private static String show(List<String> row) {
    return ("| " + String.join(" | ", row)).strip();
  }

  private static String plain(String text) {
    String unmarked = MARKS.matcher(text).replaceAll("").replace('−', '-');
    return SPACES.matcher(THOUSANDS.matcher(unmarked).replaceAll("")).replaceAll(" ").strip();
  }
}

package workbook.multiplication.suite;

import java.util.Locale;
import workbook.harness.BadInput;
import workbook.harness.notation.Display;
import workbook.harness.notation.Lines;
import workbook.multiplication.Natural;

/** Numbers as {@code run} reads and prints them: decimal, or binary after {@code 0b}. */
final class Numerals {
  private static final String BINARY = "0b";

  /** Shorter lines than this are a list of numbers, not one number that has been wrapped. */
  private static final int NARROWEST_WRAP = 20;

  private final StringBuilder digits = new StringBuilder();
  private int base = 10;
  private boolean mayContinue = true;

  private Numerals() {}

  /** Reads one number, which may be wrapped over many lines, or throws {@link BadInput}. */
  static Natural read(String text) {
    Numerals reader = new Numerals();
    Lines.forEach(text, reader::readLine);
    if (reader.digits.isEmpty()) {
      throw new BadInput("there are no digits here.");
    }
    return Natural.parse(reader.digits.toString(), reader.base);
  }

  /** Returns the text that {@link #read} turns back into x. */
  static String print(Natural x) {
    return x.base() == 2 ? BINARY + x : x.toString();
  }

  private void readLine(String line) {
    if (!mayContinue) {
      throw new BadInput("a second number starts here, but only one is wanted.");
    }
    String text = line.replace('\u00a0', ' ').strip();
    int start = 0;
    if (digits.isEmpty() && text.startsWith(BINARY)) {
      base = 2;
      start = BINARY.length();
    }
    // The calculator bc ends each line of a long number with a backslash.
    int end = text.endsWith("\\") ? text.length() - 1 : text.length();
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c < '0' || c >= '0' + base) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "%s at position %d is not a %s digit. Write a whole number, 0 or more, in digits"
                    + " alone.",
                Display.of(c),
                i + 1,
                base == 2 ? "binary" : "decimal"));
      }
    }
    digits.append(text, start, end);
    mayContinue = text.length() >= NARROWEST_WRAP || end < text.length();
  }
}

package workbook.grader.result;

/** Makes users' text safe to show in a terminal or to put in XML. */
public final class PlainText {
  private PlainText() {}

  /** The text with U+FFFD for each control character, other than tabs and line feeds. */
  public static String of(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.codePoints().forEach(c -> plain.appendCodePoint(isPlain(c) ? c : 0xFFFD));
    return plain.toString();
  }

  private static boolean isPlain(int c) {
    boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean noCharacter = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    return c == '\n' || c == '\t' || !(Character.isISOControl(c) || reordersText || noCharacter);
  }
}

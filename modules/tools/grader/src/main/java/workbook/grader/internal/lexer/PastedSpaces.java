package workbook.grader.internal.lexer;

/** The no-break and zero-width spaces that come along with code from a web page or a PDF. */
public final class PastedSpaces {
  private PastedSpaces() {}

  /**
   * The source with plain spaces for the first kind and none of the second, but for its literals
   * and comments.
   */
  public static String mend(String text) {
    if (!hasAny(text)) {
      return text;
    }
    StringBuilder mended = new StringBuilder();
    Lexer lexer = new Lexer(text);
    int copied = 0;
    for (String token = lexer.next(); token != null; token = lexer.next()) {
      mended.append(text, copied, lexer.position() - token.length());
      for (int i = 0; i < token.length(); i++) {
        char c = token.charAt(i);
        if (!isZeroWidth(c)) {
          mended.append(isWide(c) ? ' ' : c);
        }
      }
      copied = lexer.position();
    }
    return mended.append(text, copied, text.length()).toString();
  }

  private static boolean hasAny(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' && (isWide(c) || isZeroWidth(c))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWide(char c) {
    return c != ' ' && Character.isSpaceChar(c);
  }

  private static boolean isZeroWidth(char c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
  }
}

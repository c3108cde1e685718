package workbook.grader.internal.lexer;

/** Splits a source into words and single symbols. */
final class Lexer {
  private final String text;
  private int position;

  Lexer(String text) {
    this.text = text;
  }

  /** Where the last token ended. */
  int position() {
    return position;
  }

  /** Goes back to the end of an earlier token. */
  void backTo(int earlier) {
    position = earlier;
  }

  /** The next word or symbol, passing over comments and literals; null at the end. */
  String next() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c <= ' ' && Character.isWhitespace(c)) {
        position++;
      } else if (c == '/' && text.startsWith("//", position)) {
        skipPast("\n");
      } else if (c == '/' && text.startsWith("/*", position)) {
        skipPast("*/");
      } else if (c == '"' && text.startsWith("\"\"\"", position)) {
        skipLiteral("\"\"\"");
      } else if (c == '"' || c == '\'') {
        skipLiteral(String.valueOf(c));
      } else {
        int start = position++;
        while (Character.isJavaIdentifierPart(c)
            && position < text.length()
            && Character.isJavaIdentifierPart(text.charAt(position))) {
          position++;
        }
        return text.substring(start, position);
      }
    }
    return null;
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, position + 2);
    position = found < 0 ? text.length() : found + end.length();
  }

  private void skipLiteral(String quote) {
    position += quote.length();
    while (position < text.length() && !text.startsWith(quote, position)) {
      if (quote.length() == 1 && text.charAt(position) == '\n') {
        return;
      }
      position += text.charAt(position) == '\\' ? 2 : 1;
    }
    position = Math.min(text.length(), position + quote.length());
  }
}

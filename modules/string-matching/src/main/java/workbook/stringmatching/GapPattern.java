package workbook.stringmatching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Pieces of text with a gap between each and the next. It is written {@code ab*c*aa}; a star or a
 * backslash that belongs to a piece has a backslash before it.
 *
 * @param pieces at least one, and none empty
 */
public record GapPattern(List<String> pieces) {
  /** Refuses an empty list and an empty piece with {@link IllegalArgumentException}. */
  public GapPattern {
    pieces = List.copyOf(pieces);
    if (pieces.isEmpty() || pieces.contains("")) {
      throw new IllegalArgumentException("the pattern is empty: it needs a character to match");
    }
  }

  /**
   * Reads the written form. Stars in a row make one gap, and stars at the ends change nothing.
   *
   * @throws IllegalArgumentException if there is no piece, or a backslash has nothing after it
   */
  public static GapPattern parse(String written) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (escaped || (c != '*' && c != '\\')) {
        piece.append(c);
      } else if (c == '*') {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      escaped = !escaped && c == '\\';
    }
    if (escaped) {
      throw new IllegalArgumentException("the pattern ends in a lone backslash: write two for one");
    }
    pieces.add(piece.toString());
    pieces.removeIf(String::isEmpty);
    return new GapPattern(pieces);
  }

  /** Returns the written form, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return pieces.stream()
        .map(piece -> piece.replace("\\", "\\\\").replace("*", "\\*"))
        .collect(Collectors.joining("*"));
  }
}

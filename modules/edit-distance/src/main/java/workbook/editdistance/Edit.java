package workbook.editdistance;

import java.util.Objects;

/**
 * One change to a string. Make one with {@link #insert}, {@link #delete} or {@link #substitute}.
 *
 * @param kind what is done
 * @param position where, counted from 0 in the string as it is just before this edit
 * @param character the new character; a deletion ignores it
 */
public record Edit(Kind kind, int position, char character) {
  /** The three things that an edit can do. */
  public enum Kind {
    INSERT,
    DELETE,
    SUBSTITUTE
  }

  /** Refuses an edit of no kind. */
  public Edit {
    Objects.requireNonNull(kind, "kind");
  }

  /** Puts a character in at a position, which may be the length of the string. */
  public static Edit insert(int position, char character) {
    return new Edit(Kind.INSERT, position, character);
  }

  /** Takes out the character at a position. */
  public static Edit delete(int position) {
    return new Edit(Kind.DELETE, position, '\0');
  }

  /** Overwrites the character at a position. */
  public static Edit substitute(int position, char character) {
    return new Edit(Kind.SUBSTITUTE, position, character);
  }

  /**
   * Makes this edit.
   *
   * @throws IndexOutOfBoundsException if the text has no such position
   */
  public void applyTo(StringBuilder text) {
    switch (kind) {
      case INSERT -> text.insert(position, character);
      case DELETE -> text.deleteCharAt(position);
      case SUBSTITUTE -> text.setCharAt(position, character);
    }
  }

  /** Returns the call that makes this edit, such as {@code insert(2, 'N')}. */
  @Override
  public String toString() {
    return switch (kind) {
      case INSERT -> "insert(" + position + ", " + literal() + ")";
      case DELETE -> "delete(" + position + ")";
      case SUBSTITUTE -> "substitute(" + position + ", " + literal() + ")";
    };
  }

  private String literal() {
    boolean plain = character >= ' ' && character <= '~' && character != '\'' && character != '\\';
    return plain || Character.isLetter(character)
        ? "'" + character + "'"
        : String.format("(char) 0x%04X", (int) character);
  }
}

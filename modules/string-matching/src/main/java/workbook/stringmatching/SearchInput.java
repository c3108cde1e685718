package workbook.stringmatching;

import java.util.Objects;

/** A text, and a pattern to look for in it. */
public record SearchInput(String text, String pattern) {
  /** Refuses null in either place. */
  public SearchInput {
    Objects.requireNonNull(text, "the text is null");
    Objects.requireNonNull(pattern, "the pattern is null");
  }
}

package workbook.harness.notation;

import java.util.List;
import java.util.function.Consumer;
import workbook.harness.BadInput;

/** Reads text line by line, and adds the line's number to any complaint about it. */
public final class Lines {
  private Lines() {}

  /** Passes each line that is not blank to {@code reader}, which may throw {@link BadInput}. */
  public static void forEach(String text, Consumer<String> reader) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          reader.accept(lines.get(i));
        }
      } catch (BadInput e) {
        throw lines.size() == 1 ? e : new BadInput("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
  }
}

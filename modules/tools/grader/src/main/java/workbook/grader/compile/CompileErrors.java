package workbook.grader.compile;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The compiler's first few errors, each with its line of source. */
final class CompileErrors {
  private static final int MOST_ERRORS = 3;
  private static final int WIDEST_LINE = 160;
  private static final int LONGEST_MESSAGE = 600;
  private static final Set<String> SIGNATURE_ERRORS =
      Set.of(
          "compiler.err.does.not.override.abstract",
          "compiler.err.override.incompatible.ret",
          "compiler.err.override.weaker.access",
          "compiler.err.override.static");

  private CompileErrors() {}

  static String describe(List<Diagnostic<? extends JavaFileObject>> errors, Shape shape) {
    if (errors.isEmpty()) {
      return "The compiler gave up on this answer. Is an expression nested very deeply?";
    }
    StringJoiner text = new StringJoiner("\n");
    if (errors.stream().anyMatch(error -> SIGNATURE_ERRORS.contains(error.getCode()))) {
      shape.changedSignature().ifPresent(text::add);
    }
    errors.stream().limit(MOST_ERRORS).forEach(error -> text.add(describe(error)));
    if (errors.size() > MOST_ERRORS) {
      text.add("… and " + (errors.size() - MOST_ERRORS) + " more.");
    }
    return text.toString();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    message = message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    if (!(error.getSource() instanceof MemoryFiles.Source source) || error.getPosition() < 0) {
      return message;
    }
    String place = source.file().name() + ":" + error.getLineNumber() + ": ";
    return place + message + excerpt(source.file().text(), (int) error.getPosition());
  }

  private static String excerpt(String text, int position) {
    int at = Math.min(position, text.length());
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at);
    String line = text.substring(start, end < 0 ? text.length() : end).replace('\t', ' ');
    if (line.isBlank() || line.length() > WIDEST_LINE) {
      return "";
    }
    int column = at - start - (line.length() - line.stripLeading().length());
    return "\n    " + line.strip() + "\n    " + " ".repeat(Math.max(0, column)) + "^";
  }
}

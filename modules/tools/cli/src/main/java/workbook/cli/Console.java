package workbook.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import workbook.grader.result.PlainText;

/** Standard output for results and standard error for the rest, in UTF-8 in any locale. */
final class Console {
  static final Charset CHARSET = StandardCharsets.UTF_8;

  private static final PrintStream OUT = open(FileDescriptor.out);
  private static final PrintStream ERR = open(FileDescriptor.err);

  private Console() {}

  static PrintStream out() {
    return OUT;
  }

  static PrintStream err() {
    return ERR;
  }

  /** Prints a result as it is. */
  static void print(String text) {
    OUT.print(text);
  }

  /** Prints a remark or an error on a line of its own. It may quote anything that a user gave. */
  static void note(String text) {
    ERR.print(PlainText.of(text) + "\n");
  }

  static boolean colour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"))
        && terminal();
  }

  /** Whether a person is reading standard output. */
  static boolean terminal() {
    return Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent();
  }

  /** Java 22 to 24 have a console even when output is redirected, and a method to tell. */
  private static boolean isTerminal(java.io.Console console) {
    try {
      return Runtime.version().feature() < 22
          || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static PrintStream open(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, CHARSET);
  }
}

package workbook.harness;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import workbook.harness.notation.Display;

/** Spells the {@code run} command that repeats a call, so that a shell passes it on unchanged. */
public final class RunCommandLine {
  static final int LONGEST = 400;

  private RunCommandLine() {}

  /**
   * The whole line, unless it is too long or has characters that cannot be pasted.
   *
   * @param start the command and the exercise, such as {@code run binary-search}
   * @param options each after a space
   */
  public static Optional<String> of(String start, String options, List<String> arguments) {
    StringJoiner command = new StringJoiner(" ").add("./workbook").add(start + options);
    if (arguments.stream().anyMatch(argument -> argument.matches("(?s)-[-a-zA-Z].*"))) {
      command.add("--");
    }
    for (String argument : arguments) {
      if (argument.length() > LONGEST || !argument.chars().allMatch(Display::isVisible)) {
        return Optional.empty();
      }
      command.add(quoted(argument.startsWith("@") ? "@" + argument : argument));
    }
    return Optional.of(command.toString())
        .filter(line -> line.length() <= LONGEST + options.length());
  }

  /** One argument as a POSIX shell needs it. */
  public static String quoted(String argument) {
    if (argument.matches("[\\w./+-]+")) {
      return argument;
    }
    if (argument.matches("[^$`\"\\\\!]*")) {
      return '"' + argument + '"';
    }
    return "'" + argument.replace("'", "'\\''") + "'";
  }
}

package workbook.harness;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a check ended. An exercise gets the first verdict, in this order, that any check has. */
public enum Verdict {
  NOT_STARTED,
  COMPILE_ERROR,
  NOT_ALLOWED,
  CRASHED,
  WRONG_ANSWER,
  TOO_MUCH_MEMORY,
  TOO_SLOW,
  PASSED;

  /** The spelling that users see and script against, such as {@code too-slow}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The verdict with this {@link #label}, if there is one. */
  public static Optional<Verdict> labelled(String label) {
    return Arrays.stream(values()).filter(verdict -> verdict.label().equals(label)).findFirst();
  }
}

package workbook.meter;

import java.util.List;
import java.util.function.Predicate;

/**
 * What an answer may use besides its own classes and the JDK's computing classes.
 *
 * @param given accepts the binary names of the other classes that it may use
 * @param bans what it may not use although answers usually may
 */
public record Rules(Predicate<String> given, List<Ban> bans) {
  /** Copies the bans. */
  public Rules {
    bans = List.copyOf(bans);
  }
}

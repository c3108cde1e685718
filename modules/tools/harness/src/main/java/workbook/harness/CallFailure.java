package workbook.harness;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import workbook.harness.internal.call.Call;
import workbook.harness.internal.call.Ending;
import workbook.meter.Stop;

/** Words the failure of a call, with a command to try, and keeps its {@link Incident}. */
final class CallFailure {
  private CallFailure() {}

  /** The failure of a check's last call, where {@code text} says what went wrong in it. */
  static CheckFailure of(
      RunningCheck<?> check, Suite<?> suite, Verdict verdict, Ending ending, String text) {
    Attempt attempt = check.attempt();
    Call root = ending.call().root();
    Supplier<Optional<List<String>>> words =
        () -> suite.runArguments(root.method(), root.argumentsBefore());
    String tryIt = "";
    if ((verdict == Verdict.WRONG_ANSWER || verdict == Verdict.CRASHED) && !mayBeLetOff(ending)) {
      Optional<List<String>> now = words.get(); // It may depend on what the suite does next.
      words = () -> now;
      String start = "run " + check.exercise().id();
      tryIt =
          now.flatMap(typed -> RunCommandLine.of(start, attempt.runOptions(), typed))
              .map(command -> "\ntry it:  " + command)
              .orElse("");
    }
    String printed = attempt.transcript().quoted();
    Incident incident =
        new Incident(
            check,
            attempt.lastUsed(),
            ending,
            text,
            printed,
            words,
            Optional.empty(),
            Optional::empty,
            false);
    return new CheckFailure(verdict, text + tryIt + printed, incident);
  }

  /**
   * Whether the call ran out of stack on an array too long for any command. Most such failures are
   * dropped, so the array is not spelt out until a diagnosis asks for it.
   */
  private static boolean mayBeLetOff(Ending ending) {
    Call root = ending.call().root();
    return ending.ranOutOf(Stop.Kind.DEPTH)
        && !root.hasCallback()
        && Arrays.stream(root.arguments()).anyMatch(CallFailure::isLongArray);
  }

  private static boolean isLongArray(Object value) {
    return value != null
        && value.getClass().isArray()
        && Array.getLength(value) > RunCommandLine.LONGEST;
  }
}

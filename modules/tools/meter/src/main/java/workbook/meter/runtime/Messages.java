package workbook.meter.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The sentences that tell a student why a run was stopped, and where. */
final class Messages {
  private static final int LONGEST_CYCLE = 8;

  private Messages() {}

  static String outOfSteps(long budget) {
    return format("Stopped%s after using up its budget of %,d steps.", here(), budget);
  }

  static String outOfMemory() {
    return "Ran out of memory. Look for a collection, string or table that keeps growing.";
  }

  static String tooLarge(long bytes, long limit) {
    return format(
        "Asked for %,d MB in one piece%s. The most allowed is %,d MB.",
        bytes >> 20, here(), limit >> 20);
  }

  static String tooMuchLive(long words, long limit) {
    return format(
        "Held %,d words of memory at once%s. The budget is %,d words, of 8 bytes each.",
        words, here(), limit);
  }

  /** Shows the calls that repeat at the top of the stack, once. */
  static String tooDeep(Throwable top) {
    List<String> calls = new ArrayList<>();
    for (StackTraceElement frame : answerFrames(top)) {
      String method = frame.getMethodName();
      calls.add((method.startsWith("lambda$") ? "a lambda" : method) + " (" + place(frame) + ")");
    }
    StringBuilder text =
        new StringBuilder(
            format("The recursion went too deep (the limit is %,d calls). ", Probe.MAX_DEPTH));
    text.append("Check that every call moves towards a base case.");
    // The innermost frames have only just been entered, and may not be part of the cycle.
    List<String> settled = calls.subList(Math.min(LONGEST_CYCLE, calls.size() / 2), calls.size());
    for (String call : settled.stream().distinct().limit(LONGEST_CYCLE).sorted().toList()) {
      text.append("\n  in ").append(call);
    }
    return settled.isEmpty() ? text.toString() : text + "\n  ... and so on, again and again";
  }

  /** The innermost line of the answer that is running, as " at File.java:12", or nothing. */
  static String here() {
    List<StackTraceElement> frames = answerFrames(new Throwable());
    return frames.isEmpty() ? "" : " at " + place(frames.get(0));
  }

  private static List<StackTraceElement> answerFrames(Throwable top) {
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : top.getStackTrace()) {
      if (frame.getClassName().equals(Run.class.getName())
          && frame.getMethodName().equals("read")) {
        break;
      }
      if (frame.getModuleName() == null && !frame.getClassName().startsWith("workbook.")) {
        frames.add(frame);
      }
    }
    return frames;
  }

  private static String place(StackTraceElement frame) {
    String file = frame.getFileName() == null ? frame.getClassName() : frame.getFileName();
    return frame.getLineNumber() > 0 ? file + ":" + frame.getLineNumber() : file;
  }

  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}

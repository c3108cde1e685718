package workbook.meter.runtime;

/** Unwinds the stack of a run that has been stopped. Rewritten code cannot catch it. */
final class Halt extends Error {
  private static final long serialVersionUID = 1L;

  Halt(String message) {
    super(message, null, false, false);
  }
}

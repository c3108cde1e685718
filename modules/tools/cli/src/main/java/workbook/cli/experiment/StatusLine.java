package workbook.cli.experiment;

import java.io.PrintStream;
import java.time.Duration;

/** Says what a long run is doing: in one line on a terminal, and now and then in a log. */
public final class StatusLine implements AutoCloseable {
  private static final Duration REDRAW = Duration.ofMillis(100);
  private static final Duration FIRST_LINE = Duration.ofSeconds(2);

  private final PrintStream err;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private long lastShown = start;
  private int width;

  /** Starts without a word, so that a short run has none. */
  public StatusLine(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Reports that {@code done} of {@code total} parts are finished, and what is next. */
  synchronized void show(String activity, int done, int total) {
    // A log gets its lines further and further apart, so that hours do not fill it.
    long pause = terminal ? REDRAW.toNanos() : FIRST_LINE.toNanos() + (lastShown - start) / 4;
    if (System.nanoTime() - lastShown < pause) {
      return;
    }
    lastShown = System.nanoTime();
    String line = "%3s%%  %s".formatted(100L * done / Math.max(1, total), activity);
    if (terminal) {
      close();
      width = Math.min(line.length(), 79); // A line that wraps cannot be rubbed out.
      err.print(line.substring(0, width));
    } else {
      err.print(line + "\n");
    }
  }

  /** Rubs the line out. */
  @Override
  public synchronized void close() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      width = 0;
    }
  }
}

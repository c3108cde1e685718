package workbook.cli;

import java.util.concurrent.atomic.AtomicReference;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error: redrawn in place on a terminal, and now and then in a log. */
final class GradingBar implements AutoCloseable {
  private static final int WIDTH = 72;
  private static final int TERMINAL_MILLIS = 200;
  private static final int LOG_MILLIS = 10_000;

  private final boolean terminal = Console.terminal();
  private final int submissions;
  private final AtomicReference<String> drawn = new AtomicReference<>();
  private ProgressBar bar;

  GradingBar(int submissions) {
    this.submissions = submissions;
  }

  /** Shows how many are done. The first call starts the bar, so no refusal comes after one. */
  synchronized void show(int done) {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Grading")
              .setInitialMax(submissions)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(terminal ? TERMINAL_MILLIS : LOG_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(Math.max(done, bar.getCurrent()));
  }

  private void draw(String line) {
    if (!line.equals(drawn.getAndSet(line))) {
      Console.err().print(terminal ? "\r" + line : line.stripTrailing() + "\n");
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      Console.err().print(terminal ? "\n" : "");
    }
  }
}

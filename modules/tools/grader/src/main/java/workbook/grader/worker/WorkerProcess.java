package workbook.grader.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import workbook.harness.BadInput;

/** One worker JVM, as its parent sees it. */
final class WorkerProcess implements AutoCloseable {
  private static final Timer WATCHDOG = new Timer("watchdog", true);

  /** Reads what a worker sends back. */
  interface Reply<T> {
    T read(DataInputStream in) throws IOException;
  }

  private final WorkerOptions options;
  private final Process process;
  private final DataOutputStream requests;
  private final DataInputStream outcomes;

  /** Starts a worker. One that is long-lived starts more slowly, and then runs faster. */
  WorkerProcess(boolean longLived) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    options = new WorkerOptions(longLived);
    command.addAll(options.words());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new BadInput("Cannot start Java to run the answers: " + e.getMessage(), e);
    }
    requests = new DataOutputStream(process.getOutputStream());
    outcomes = new DataInputStream(process.getInputStream());
  }

  /** The worker's answer; nothing if it died, or was killed for taking longer than the limit. */
  Optional<Outcome> ask(Request request, Duration limit) {
    return ask(request, limit, Wire::readOutcome);
  }

  /** As {@link #ask(Request, Duration)}, for a reply of any kind. */
  <T> Optional<T> ask(Request request, Duration limit, Reply<T> reply) {
    TimerTask kill =
        new TimerTask() {
          @Override
          public void run() {
            process.toHandle().destroyForcibly();
          }
        };
    WATCHDOG.schedule(kill, limit.toMillis());
    try {
      Wire.write(requests, request);
      return Optional.of(reply.read(outcomes));
    } catch (IOException gone) {
      return Optional.empty();
    } finally {
      kill.cancel();
      WATCHDOG.purge();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
    options.close();
  }
}

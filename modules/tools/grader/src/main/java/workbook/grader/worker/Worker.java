package workbook.grader.worker;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import workbook.grader.compile.AnswerCompiler;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Transcript;
import workbook.harness.Verdict;
import workbook.meter.Meter;

/** The main class of a worker JVM. It answers requests until its input ends. */
public final class Worker {
  private final Transcript transcript = new Transcript();
  private final CompletableFuture<CheckRunner> runner =
      CompletableFuture.supplyAsync(CheckRunner::new);
  private final AnswerCompiler compiler = new AnswerCompiler();
  private Exercise exercise;
  private Attempt attempt;

  private Worker() {}

  /** Serves the parent on standard input and output. */
  public static void main(String[] args) {
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    DataInputStream in = new DataInputStream(System.in);
    System.setIn(InputStream.nullInputStream());
    new Thread(() -> listen(in, requests), "listener").start();
    try {
      Meter.onDeepStack(() -> new Worker().serve(requests));
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  /** Reads on a thread of its own, so that even a busy worker ends when its parent is gone. */
  private static void listen(DataInputStream in, BlockingQueue<Request> requests) {
    try {
      while (true) {
        requests.add(Wire.readRequest(in));
      }
    } catch (IOException parentGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private Void serve(BlockingQueue<Request> requests) {
    PrintStream printed = new PrintStream(transcript, true, StandardCharsets.UTF_8);
    System.setOut(printed);
    System.setErr(printed);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)))) {
      while (true) {
        Wire.write(out, answer(requests.take()));
      }
    } catch (IOException | InterruptedException parentGone) {
      return null;
    }
  }

  private Outcome answer(Request request) {
    if (request instanceof Request.Compile compile) {
      return compile(compile);
    }
    return runner.join().run(exercise, ((Request.Check) request).index(), attempt);
  }

  private Outcome compile(Request.Compile request) {
    exercise = Course.load().exercise(request.exercise());
    attempt = null;
    try {
      attempt =
          new Attempt(compiler.compile(exercise, request.sources()), request.seed(), transcript);
      return Outcome.of(Verdict.PASSED, "");
    } catch (CheckFailure failure) {
      return Outcome.of(failure.verdict(), failure.explanation());
    }
  }
}

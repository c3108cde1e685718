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
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import workbook.grader.compile.AnswerCompiler;
import workbook.grader.source.SourceFile;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Stub;
import workbook.harness.Transcript;
import workbook.harness.Verdict;
import workbook.meter.Meter;

/** The main class of a worker JVM. It answers requests until its input ends. */
public final class Worker {
  private static final String ORDINARY_JAVA =
      """
      /** Uses what most answers use. */
      record Rehearsed(int[] values, java.util.List<String> words) {
        long use() {
          long sum = 0;
          for (int value : values.clone()) {
            sum += switch (value) { case 0 -> Math.max(value, 1); default -> value * 2L; };
          }
          words.sort(java.util.Comparator.comparing(word -> word + values.length));
          int[] copy = new int[values.length];
          for (int i = 0; i < copy.length && i >= 0; i++) {
            while (true) {
              if (copy[i]++ > 0) { break; } else { continue; }
            }
          }
          java.util.List<int[]> rows = new java.util.ArrayList<>();
          rows.add(new int[] {1, -1});
          if (rows.isEmpty()) { throw new IllegalArgumentException("rows: " + rows.size()); }
          return sum > 0 ? sum : (long) Math.sqrt(new StringBuilder().append('a').length());
        }
      }
      """;

  private final Transcript transcript = new Transcript();
  private final CheckRunner runner = new CheckRunner();
  private final AnswerCompiler compiler = new AnswerCompiler();
  private Course course = Course.load();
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

  /** Does a worker's work on these exercises' stubs in this JVM, only to load its classes. */
  public static void rehearse(List<Exercise> exercises) {
    Worker worker = new Worker();
    for (Exercise exercise : exercises) {
      // A crash goes through more of the harness than a stub does.
      String crashing = Stub.source(exercise).replace("new NotImplementedYet(", "new Error(");
      SourceFile stub = new SourceFile(exercise.file(), crashing + ORDINARY_JAVA);
      worker.answer(new Request.Compile(exercise, List.of(stub), Attempt.DEFAULT_SEED, ""));
      for (int i = 0; i < exercise.checks().size(); i++) {
        worker.answer(new Request.Check(i));
        worker.runner.diagnose(worker.attempt);
      }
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
    compiler.warmUp();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)))) {
      while (true) {
        Request request = requests.take();
        if (request instanceof Request.Diagnose) {
          Wire.write(out, runner.diagnose(attempt));
        } else {
          Wire.write(out, answer(request));
        }
      }
    } catch (IOException | InterruptedException parentGone) {
      return null;
    }
  }

  private Outcome answer(Request request) {
    if (request instanceof Request.Compile compile) {
      return compile(compile);
    }
    return runner.run(exercise, ((Request.Check) request).index(), attempt);
  }

  private Outcome compile(Request.Compile request) {
    if (!course.additions().equals(request.additions())) {
      course = Course.load();
      request.additions().forEach(addition -> course = course.with(addition));
    }
    exercise =
        course.exercises().stream()
            .filter(each -> each.suite().getName().equals(request.suite()))
            .findFirst()
            .orElseThrow();
    runner.prepareFor(exercise);
    attempt = null;
    try {
      attempt =
          new Attempt(compiler.compile(exercise, request.sources()), request.seed(), transcript)
              .reachedWith(request.runOptions());
      return Outcome.of(Verdict.PASSED, "");
    } catch (CheckFailure failure) {
      return Outcome.of(failure.verdict(), failure.explanation());
    }
  }
}

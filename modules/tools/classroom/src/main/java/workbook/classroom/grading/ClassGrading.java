package workbook.classroom.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import workbook.classroom.Assignment;
import workbook.classroom.layout.Cohort;
import workbook.classroom.layout.HandIn;
import workbook.classroom.output.OutputFolder;
import workbook.classroom.output.SafeNames;
import workbook.classroom.roster.Roster;
import workbook.harness.BadInput;

/**
 * How to grade a class. Submissions are read, graded and written one by one, so memory does not
 * depend on how many there are, and a run that is stopped has lost only those in progress.
 *
 * @param jobs how many submissions are graded at once, each in a worker of its own
 */
public record ClassGrading(Assignment assignment, long seed, Optional<Roster> roster, int jobs) {
  /** What a run may write at the top of its output folder. */
  public static final List<String> OUTPUTS =
      List.of(
          ClassFiles.REPORT,
          ClassFiles.GRADES,
          ClassFiles.GRADEBOOK,
          ClassFiles.UNMATCHED,
          "feedback",
          "results",
          "sources");

  /** So many workers with full heaps, and their parent, fit in 2 GB. */
  private static final int MOST_JOBS_BY_DEFAULT = 3;

  private static final Executor OWN_THREAD = task -> new Thread(task, "marker").start();

  /** A submission, its place in the class, and the name of its files. */
  private record Task(int position, HandIn handIn, String name) {}

  /** Returns the number of jobs for an instructor who names none. */
  public static int defaultJobs() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MOST_JOBS_BY_DEFAULT);
  }

  /**
   * Makes sure that no output can land on a submission, or be taken for one later.
   *
   * @throws BadInput if the submissions lie where results are written
   */
  public static void requireApart(Path submissions, Path folder) throws IOException {
    if (Files.exists(folder)) {
      Path in = submissions.toRealPath();
      Path out = folder.toRealPath();
      if (in.equals(out) || OUTPUTS.stream().map(out::resolve).anyMatch(in::startsWith)) {
        throw new BadInput(
            "The results would be mixed with " + submissions + ". Give --out another folder.");
      }
    }
  }

  /**
   * Grades what is new or changed since the last run into this folder, and writes every output.
   *
   * @param progress told how many submissions are done, first 0, and from any thread
   */
  public Summary run(Cohort cohort, Path folder, IntConsumer progress) throws IOException {
    try (OutputFolder out = OutputFolder.open(folder, OUTPUTS)) {
      Queue<Task> tasks = tasks(cohort);
      String build = BuildStamp.ofClassPath();
      Tally tally = new Tally();
      progress.accept(0);
      inParallel(Math.min(jobs, tasks.size()), () -> work(tasks, build, out, tally, progress));
      Summary summary = new ClassFiles(assignment, cohort, out).write(tally, roster);
      out.removeStale();
      return summary;
    }
  }

  private static Queue<Task> tasks(Cohort cohort) {
    SafeNames names = new SafeNames();
    List<Task> tasks = new ArrayList<>();
    for (HandIn handIn : cohort.handIns()) {
      tasks.add(new Task(tasks.size(), handIn, names.claim(handIn.student().toString())));
    }
    return new ConcurrentLinkedQueue<>(tasks);
  }

  private void work(
      Queue<Task> tasks, String build, OutputFolder out, Tally tally, IntConsumer progress) {
    try (Marker marker = new Marker(assignment.exercises(), seed, build, out)) {
      for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
        Marked marked = marker.mark(task.handIn(), task.name());
        String page = "feedback/" + task.name() + ".html";
        out.write(page, marked.feedback(assignment).html());
        progress.accept(tally.add(task.position(), marked.row(assignment, page), marked));
        Heap.trim();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      tasks.clear(); // After a failure, such as a full disk, the other threads stop too.
    }
  }

  /** Waits for all copies of the work to end, and then throws what any of them threw. */
  private static void inParallel(int copies, Runnable work) throws IOException {
    CompletableFuture<?>[] running = new CompletableFuture<?>[copies];
    for (int i = 0; i < copies; i++) {
      running[i] = CompletableFuture.runAsync(work, OWN_THREAD);
    }
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Returns the title alone, so that no log or message can give the seed away. */
  @Override
  public String toString() {
    return assignment.title();
  }
}

package workbook.grader.worker;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Exercise;
import workbook.harness.GivenCode;
import workbook.harness.GradedCheck;
import workbook.harness.Verdict;
import workbook.harness.internal.diagnosis.Diagnosis;

/** Runs one check: a property through jqwik, and a plain test by calling it, which is quicker. */
final class CheckRunner {
  private CompletableFuture<Launcher> jqwik;
  private CheckFailure failure;

  /** Starts jqwik on another thread, if this is the first exercise that has a property. */
  void prepareFor(Exercise exercise) {
    if (jqwik == null
        && exercise.checks().stream().anyMatch(c -> c.kind() == GradedCheck.Kind.PROPERTY)) {
      jqwik = CompletableFuture.supplyAsync(CheckRunner::startJqwik);
    }
  }

  Outcome run(Exercise exercise, int index, Attempt attempt) {
    failure = null;
    GradedCheck check = exercise.checks().get(index);
    Ending ending = new Ending();
    long steps = attempt.during(exercise, () -> run(exercise, check, ending));
    if (ending.thrown != null) {
      failure = attempt.explain(ending.thrown);
      return new Outcome(failure.verdict(), failure.explanation(), steps, false);
    }
    return ending.passed
        ? new Outcome(Verdict.PASSED, attempt.remarks(), steps, false)
        : Outcome.of(Verdict.CRASHED, "This check did not run. That is a fault in its suite.");
  }

  /** Explains the last check's failure. Whatever goes wrong on the way leaves it unexplained. */
  Optional<Diagnosis> diagnose(Attempt attempt) {
    try {
      return Optional.ofNullable(failure).flatMap(attempt::diagnose);
    } catch (RuntimeException | AssertionError | LinkageError unexplained) {
      return Optional.empty();
    } finally {
      failure = null;
    }
  }

  private void run(Exercise exercise, GradedCheck check, Ending ending) {
    if (check.kind() == GradedCheck.Kind.PROPERTY) {
      Class<?> suite = GivenCode.meteredCopy(exercise.suite());
      execute(
          jqwik.join(),
          selectMethod(suite, GivenCode.meteredCopy(exercise.suite(), check.method())),
          ending);
    } else {
      ending.thrown = exercise.callTest(check.method()).orElse(null);
      ending.passed = ending.thrown == null;
    }
  }

  private static Launcher startJqwik() {
    Logs.silence();
    Launcher launcher =
        LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new JqwikTestEngine())
                .build());
    execute(launcher, selectClass(WarmUp.class), new Ending());
    return launcher;
  }

  private static void execute(Launcher launcher, DiscoverySelector selector, Ending ending) {
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selector)
            .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
            .build(),
        ending);
  }

  /** The engine's notices are slow to format, and would pass for what an answer printed. */
  private static final class Logs {
    /** A logger that nobody holds forgets its level. */
    private static final List<Logger> ENGINE =
        List.of(Logger.getLogger("net.jqwik"), Logger.getLogger("org.junit"));

    static void silence() {
      ENGINE.forEach(logger -> logger.setLevel(Level.OFF));
    }
  }

  /** A property that is run only to load the engine's classes. */
  static final class WarmUp {
    @Property(tries = 1, seed = "1")
    boolean loadsTheEngine(@ForAll List<Integer> numbers) {
      return numbers != null;
    }
  }

  /** A check has passed only if it really ran: one that is skipped or aborted earns nothing. */
  private static final class Ending implements TestExecutionListener {
    private boolean passed;
    private Throwable thrown;

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      passed |= test.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
      if (thrown == null) {
        thrown = result.getThrowable().orElse(null);
      }
    }
  }
}

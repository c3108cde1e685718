package workbook.grader.worker;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.lang.reflect.Method;
import java.util.Map;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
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

/** Runs one check through the JUnit launcher. */
final class CheckRunner {
  private final Launcher jupiter = launcher(new JupiterTestEngine());
  private final Launcher jqwik = launcher(new JqwikTestEngine());

  Outcome run(Exercise exercise, int index, Attempt attempt) {
    GradedCheck check = exercise.checks().get(index);
    Launcher launcher = check.kind() == GradedCheck.Kind.PROPERTY ? jqwik : jupiter;
    Class<?> suite = GivenCode.meteredCopy(exercise.suite());
    LauncherDiscoveryRequest request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selectMethod(suite, counterpart(check.method())))
            .configurationParameters(Map.of("junit.platform.stacktrace.pruning.enabled", "false"))
            .build();
    Ending ending = new Ending();
    long steps = attempt.during(() -> launcher.execute(request, ending));
    if (ending.thrown != null) {
      CheckFailure failure = attempt.explain(ending.thrown);
      return new Outcome(failure.verdict(), failure.explanation(), steps, false);
    }
    return ending.passed
        ? new Outcome(Verdict.PASSED, attempt.remarks(), steps, false)
        : Outcome.of(Verdict.CRASHED, "This check did not run. That is a fault in its suite.");
  }

  private static Method counterpart(Method method) {
    for (Method copy : GivenCode.meteredCopy(method.getDeclaringClass()).getDeclaredMethods()) {
      if (copy.toString().equals(method.toString())) {
        return copy;
      }
    }
    throw new IllegalStateException("The metered suite lacks " + method);
  }

  private static Launcher launcher(TestEngine engine) {
    return LauncherFactory.create(
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(engine)
            .build());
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

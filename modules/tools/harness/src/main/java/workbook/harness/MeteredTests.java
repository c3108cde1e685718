package workbook.harness;

import java.lang.reflect.Method;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Makes a test that an IDE or Maven starts count the same steps as under the grader. */
final class MeteredTests implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    invocation.skip();
    String id = call.getTargetClass().getAnnotation(Statement.class).id();
    Optional<Throwable> thrown = Course.load().exercise(id).callTest(call.getExecutable());
    if (thrown.isPresent()) {
      throw thrown.get();
    }
  }
}

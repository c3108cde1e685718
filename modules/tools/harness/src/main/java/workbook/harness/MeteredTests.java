package workbook.harness;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Makes a test that an IDE or Maven starts count the same steps as under the grader, by running it
 * on the {@linkplain GivenCode#meteredCopy metered copy} of its suite.
 */
final class MeteredTests implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    if (Attempt.current().isPresent()) {
      invocation.proceed();
      return;
    }
    invocation.skip();
    String id = call.getTargetClass().getAnnotation(Statement.class).id();
    Suite<?> copy = Instances.suite(GivenCode.meteredCopy(Course.load().exercise(id).suite()));
    Method test = call.getExecutable();
    Method method =
        GivenCode.meteredCopy(test.getDeclaringClass()).getDeclaredMethod(test.getName());
    method.setAccessible(true);
    try {
      method.invoke(copy);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}

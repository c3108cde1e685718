package workbook.harness;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** Makes answers and suites by reflection, public or not. */
final class Instances {
  private Instances() {}

  static Object create(ClassLoader loader, String className) throws ReflectiveOperationException {
    Constructor<?> constructor = loader.loadClass(className).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  static Suite<?> suite(Class<?> type) {
    try {
      return (Suite<?>) create(type.getClassLoader(), type.getName());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make the suite " + type.getName(), e);
    }
  }

  /** What the code behind a reflective call or a class's initialisation really threw. */
  static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown;
    while ((cause.getClass() == InvocationTargetException.class
            || cause.getClass() == ExceptionInInitializerError.class)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }
}

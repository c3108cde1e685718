package workbook.harness;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import workbook.NotImplementedYet;
import workbook.Output;
import workbook.meter.GivenLoader;

/**
 * The code that topics give to answers. Its steps count too, so metered runs use a second,
 * rewritten copy of it, and a second copy of each suite that is linked against that one.
 */
public final class GivenCode {
  private static final Set<String> PACKAGES =
      Course.load().topics().stream()
          .map(topic -> parentOf(topic.getClass().getPackageName()))
          .collect(Collectors.toUnmodifiableSet());
  private static final ClassLoader METERED =
      new GivenLoader(Suite.class.getClassLoader(), GivenCode::inTopic, GivenCode::isGiven);

  private GivenCode() {}

  /** The copy of a topic's class that is linked against metered given code. */
  public static Class<?> meteredCopy(Class<?> type) {
    try {
      return METERED.loadClass(type.getName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The same method in the {@linkplain #meteredCopy(Class) metered copy} of its class. */
  public static Method meteredCopy(Method method) {
    for (Method copy : meteredCopy(method.getDeclaringClass()).getDeclaredMethods()) {
      if (copy.getName().equals(method.getName()) && copy.toString().equals(method.toString())) {
        return copy;
      }
    }
    throw new IllegalStateException("The metered copy lacks " + method);
  }

  /** Whether answers may use this class of the workbook. */
  static boolean mayUse(String className) {
    return isGiven(className)
        || className.equals(NotImplementedYet.class.getName())
        || className.equals(Output.class.getName());
  }

  static boolean isGiven(String className) {
    return PACKAGES.contains(parentOf(className));
  }

  private static boolean inTopic(String className) {
    for (String given : PACKAGES) {
      if (className.startsWith(given) && className.startsWith(".", given.length())) {
        return true;
      }
    }
    return false;
  }

  private static String parentOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}

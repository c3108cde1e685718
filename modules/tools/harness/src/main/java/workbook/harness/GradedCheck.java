package workbook.harness;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Property;

/** A method of a suite that carries points. */
public record GradedCheck(Kind kind, String name, int points, Method method) {
  /** The kinds of check, in the order in which they run. */
  public enum Kind {
    EXAMPLES,
    PROPERTY,
    COST
  }

  /** The checks that a suite declares or inherits, by kind and then by method name. */
  static List<GradedCheck> in(Class<?> suite) {
    Map<String, GradedCheck> byMethod = new HashMap<>();
    for (Class<?> type = suite; type != Suite.class; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        of(method).ifPresent(check -> byMethod.putIfAbsent(method.getName(), check));
      }
    }
    return byMethod.values().stream()
        .sorted(
            Comparator.comparing(GradedCheck::kind)
                .thenComparing(check -> check.method().getName()))
        .toList();
  }

  private static Optional<GradedCheck> of(Method method) {
    Cost cost = method.getAnnotation(Cost.class);
    Check check = method.getAnnotation(Check.class);
    if (method.isBridge() || (cost == null && check == null)) {
      return Optional.empty();
    }
    if (cost != null) {
      return Optional.of(new GradedCheck(Kind.COST, cost.name(), cost.points(), method));
    }
    Kind kind = method.isAnnotationPresent(Property.class) ? Kind.PROPERTY : Kind.EXAMPLES;
    return Optional.of(new GradedCheck(kind, check.name(), check.points(), method));
  }
}

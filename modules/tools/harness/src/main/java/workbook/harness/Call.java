package workbook.harness;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import workbook.Output;
import workbook.harness.notation.Display;

/**
 * One call from a suite to an answer. The answer works on copies of the arrays and lists, so the
 * suite's own stay as they were, for the oracle and for the message.
 */
final class Call {
  private final Call origin;
  private final Method method;
  private final Parameter[] parameters;
  private final Object[] arguments;
  private final Object[] copies;
  private boolean returned;
  private Object result;

  /** A call on the answer itself if {@code origin} is null, or else on what that call returned. */
  Call(Call origin, Method method, Object[] arguments) {
    this.origin = origin;
    this.method = method;
    this.parameters = method.getParameters();
    this.arguments = arguments;
    this.copies = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      copies[i] =
          parameters[i].isAnnotationPresent(Output.class) ? arguments[i] : copy(arguments[i]);
    }
  }

  /** Makes the call. A returned list is read out at once, while any code behind it is metered. */
  Object invoke(Object target) throws ReflectiveOperationException {
    Object value = method.invoke(target, copies);
    return value instanceof List<?> ? copy(value) : value;
  }

  void returned(Object value) {
    returned = true;
    result = value;
  }

  boolean hasReturned() {
    return returned;
  }

  Object result() {
    return result;
  }

  Method method() {
    return method;
  }

  Object[] arguments() {
    return arguments.clone();
  }

  /** The call on the answer itself that led to this one. */
  Call root() {
    return origin == null ? this : origin.root();
  }

  /** Whether making this call again depends on nothing but its arguments. */
  boolean isSelfContained() {
    for (int i = 0; i < arguments.length; i++) {
      if (Display.isCallback(arguments[i]) || parameters[i].isAnnotationPresent(Output.class)) {
        return false;
      }
    }
    return origin == null;
  }

  /** Says which argument the answer changed, and to what, if it changed one. */
  Optional<String> changedArgument() {
    for (int i = 0; i < arguments.length; i++) {
      if (!same(arguments[i], copies[i])) {
        return Optional.of(parameters[i].getName() + " to " + Display.of(copies[i]));
      }
    }
    return Optional.empty();
  }

  /** The call as source code would spell it, with long values cut short. */
  String describe() {
    String receiver = origin == null ? "" : origin.describe() + ".";
    StringJoiner text = new StringJoiner(", ", receiver + method.getName() + "(", ")");
    for (int i = 0; i < arguments.length; i++) {
      boolean byName =
          Display.isCallback(arguments[i]) || parameters[i].isAnnotationPresent(Output.class);
      text.add(byName ? parameters[i].getName() : Display.of(arguments[i]));
    }
    return text.toString();
  }

  /** Equality by content, in which an {@code int} equals the same {@code long}. */
  static boolean same(Object a, Object b) {
    if (isWhole(a) && isWhole(b)) {
      return ((Number) a).longValue() == ((Number) b).longValue();
    }
    if (a instanceof List<?> left && b instanceof List<?> right) {
      return Objects.deepEquals(left.toArray(), right.toArray());
    }
    return Objects.deepEquals(a, b);
  }

  private static boolean isWhole(Object value) {
    return value instanceof Integer || value instanceof Long;
  }

  private static Object copy(Object value) {
    if (value instanceof List<?> list) {
      List<Object> copy = new ArrayList<>(list);
      copy.replaceAll(Call::copy);
      return copy;
    }
    if (value instanceof Object[] array) {
      Object[] copy = array.clone();
      for (int i = 0; i < copy.length; i++) {
        copy[i] = copy(copy[i]);
      }
      return copy;
    }
    if (value != null && value.getClass().isArray()) {
      int length = Array.getLength(value);
      Object copy = Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, copy, 0, length);
      return copy;
    }
    return value;
  }
}

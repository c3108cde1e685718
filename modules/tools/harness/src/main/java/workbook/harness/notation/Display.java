package workbook.harness.notation;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** Shows a value in a message: much as source code would, on one line, and cut short if long. */
public final class Display {
  private static final int WIDTH = 100;

  /** A class with no text of its own, or a proxy. This is asked for each argument of each call. */
  private static final ClassValue<Boolean> IS_BEHAVIOUR =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Proxy.isProxyClass(type)
              || Arrays.stream(type.getMethods())
                  .anyMatch(
                      m -> m.getName().equals("toString") && m.getDeclaringClass() == Object.class);
        }
      };

  private Display() {}

  /** The value as text. */
  public static String of(Object value) {
    if (value instanceof String text) {
      return '"' + escaped(cut(text)) + '"' + sizeNote(text);
    }
    if (value instanceof Character character) {
      return "'" + escaped(character.toString()) + "'";
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(Display::of).orElse("nothing");
    }
    return elements(value).map(Display::list).orElseGet(() -> plain(String.valueOf(value)));
  }

  /** Where two values first differ, as a remark to append, if they are too long to show whole. */
  public static String firstDifference(Object actual, Object expected) {
    if (!of(actual).contains("…") && !of(expected).contains("…")) {
      return "";
    }
    List<?> got = parts(actual);
    List<?> wanted = parts(expected);
    for (int i = 0; i < Math.min(got.size(), wanted.size()); i++) {
      if (!Objects.deepEquals(got.get(i), wanted.get(i))) {
        return "\nThey first differ at index "
            + i
            + ": "
            + of(got.get(i))
            + " for "
            + of(wanted.get(i));
      }
    }
    return "";
  }

  /** Whether a value is behaviour, such as a lambda, which a message can only name. */
  public static boolean isCallback(Object value) {
    if (value == null || elements(value).isPresent()) {
      return false;
    }
    return IS_BEHAVIOUR.get(value.getClass());
  }

  /** Whether a character shows as itself in a terminal, whatever the JDK's version of Unicode. */
  public static boolean isVisible(int c) {
    return (c >= ' ' && c <= '~')
        || (c >= 0xA1 && c < 0x300 && c != 0xAD)
        || (c >= 0x391 && c < 0x460)
        || (c >= 0x2010 && c <= 0x2027)
        || (c >= 0x20A0 && c <= 0x20BF)
        || (c >= 0x4E00 && c <= 0x9FA5);
  }

  /** The elements of an array or a list. */
  static Optional<List<?>> elements(Object value) {
    if (value instanceof List<?> list) {
      return Optional.of(list);
    }
    if (value == null || !value.getClass().isArray()) {
      return Optional.empty();
    }
    return Optional.of(
        new AbstractList<Object>() {
          @Override
          public Object get(int index) {
            return Array.get(value, index);
          }

          @Override
          public int size() {
            return Array.getLength(value);
          }
        });
  }

  private static List<?> parts(Object value) {
    return elements(value).or(() -> elements(String.valueOf(value).toCharArray())).orElseThrow();
  }

  private static String list(List<?> values) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object value : values) {
      if (text.length() > WIDTH) {
        return text.add("…") + String.format(Locale.ROOT, " (%,d values)", values.size());
      }
      text.add(of(value));
    }
    return text.toString();
  }

  private static String plain(String text) {
    return cut(text).replaceAll("\\R", " ") + sizeNote(text);
  }

  private static String cut(String text) {
    return text.length() <= WIDTH ? text : text.substring(0, WIDTH * 2 / 3) + "…";
  }

  private static String sizeNote(String text) {
    return text.length() <= WIDTH
        ? ""
        : String.format(Locale.ROOT, " (%,d characters)", text.length());
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> escaped.append('\\').append(c);
        case '\n' -> escaped.append("\\n");
        case '\t' -> escaped.append("\\t");
        default -> escaped.append(isVisible(c) ? c : String.format("\\u%04x", (int) c));
      }
    }
    return escaped.toString();
  }
}

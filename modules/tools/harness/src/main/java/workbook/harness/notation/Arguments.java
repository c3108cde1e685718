package workbook.harness.notation;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import workbook.harness.BadInput;

/** The arguments of one {@code run} command, read from left to right. */
public final class Arguments {
  private final Notation notation;
  private final String usage;
  private final List<String> words;
  private int position;

  /** The words that the user gave, with files already read in, and the line to show for help. */
  public Arguments(Notation notation, String usage, List<String> words) {
    this.notation = notation;
    this.usage = usage;
    this.words = List.copyOf(words);
  }

  /** Reads the next argument, which complaints call {@code name}. */
  @SuppressWarnings("unchecked") // Class.cast would refuse an Integer for int.class.
  public <T> T next(String name, Class<T> type) {
    return (T) notation.supply(type).orElseGet(() -> read(name, text -> notation.read(type, text)));
  }

  /** Reads the next argument as a list. */
  public <T> List<T> nextList(String name, Class<T> element) {
    return read(name, text -> notation.readAll(element, text)).stream().map(element::cast).toList();
  }

  /** Reads the next argument with a reader of the suite's own. */
  public <T> T read(String name, Function<String, T> reader) {
    String label = name.toUpperCase(Locale.ROOT);
    if (!hasNext()) {
      throw new BadInput(label + " is missing. Usage: " + usage);
    }
    try {
      return reader.apply(words.get(position++));
    } catch (BadInput e) {
      String separator = e.getMessage().startsWith("line ") ? ", " : ": ";
      throw new BadInput(label + separator + e.getMessage(), e);
    }
  }

  /** Reads or supplies every argument of a method. */
  public Object[] of(Method method) {
    Parameter[] parameters = method.getParameters();
    Object[] values = new Object[parameters.length];
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters[i];
      Function<String, Object> reader =
          text -> notation.read(parameter.getParameterizedType(), text);
      values[i] =
          notation.supply(parameter.getType()).orElseGet(() -> read(parameter.getName(), reader));
    }
    end();
    return values;
  }

  /** Whether an argument is left, for those that are optional. */
  public boolean hasNext() {
    return position < words.size();
  }

  /** Stops with {@code sentence} unless a precondition holds. */
  public void require(boolean precondition, String sentence) {
    if (!precondition) {
      throw new BadInput(sentence);
    }
  }

  /** Stops if an argument is left over. */
  public void end() {
    require(
        !hasNext(),
        "There are too many arguments. Put a list, or text with spaces, in quotes. Usage: "
            + usage);
  }
}

package workbook.meter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A file of small answers, one a line as {@code expectation | body}, compiled together because
 * starting the compiler costs far more than running them.
 */
final class Snippets {
  /** One line. Its body sees {@code int n} and the members that the file starts with. */
  record Snippet(Snippets file, int index, String expected, String body) {
    Reading<Object> run(Mode mode, Limits limits, int n) {
      return measure(file.program.load(mode, Answers.givenCode()), limits, n);
    }

    Reading<Object> run(int n) {
      return run(Mode.STEPS, Answers.AMPLE, n);
    }

    /** Runs the class files as the compiler left them. */
    Object runPlain(int n) {
      ClassLoader plain =
          new ClassLoader(Snippets.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
              byte[] bytes = file.classes.get(name);
              return bytes == null
                  ? super.findClass(name)
                  : defineClass(name, bytes, 0, bytes.length);
            }
          };
      return Answers.instance(plain, className()).apply(n);
    }

    private Reading<Object> measure(ClassLoader loader, Limits limits, int n) {
      Function<Integer, Object> answer = Answers.instance(loader, className());
      Meter.seed(1);
      return Meter.measure(limits, () -> answer.apply(n));
    }

    private String className() {
      return "Answer$S" + index;
    }

    @Override
    public String toString() {
      return expected + " | " + body;
    }
  }

  private static final String MEMBER = "static ";

  private final List<String> lines;
  private final Map<String, byte[]> classes;
  private final Program program;

  private Snippets(List<String> lines) {
    this.lines = lines;
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith(MEMBER)) {
        members.append(line);
      } else if (isSnippet(line)) {
        members.append(Answers.function("static class S" + i, cell(line, 1))).append('}');
      }
      members.append('\n');
    }
    classes = Answers.compile("", members.toString());
    program = Answers.program(classes);
  }

  static List<Snippet> read(String resource) {
    try (InputStream in = Snippets.class.getResourceAsStream(resource)) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      return new Snippets(lines).all();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Snippet> all() {
    return IntStream.range(0, lines.size())
        .filter(i -> isSnippet(lines.get(i)))
        .mapToObj(i -> new Snippet(this, i, cell(lines.get(i), 0), cell(lines.get(i), 1)))
        .toList();
  }

  private static boolean isSnippet(String line) {
    return !line.isBlank() && !line.startsWith("#") && !line.startsWith(MEMBER);
  }

  private static String cell(String line, int index) {
    return line.split(" \\| ", 2)[index].strip();
  }
}

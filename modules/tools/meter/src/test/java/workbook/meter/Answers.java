package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles small answers in memory and measures them. */
final class Answers {
  static final Limits AMPLE = Limits.ofSteps(2_000_000_000L);

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.stream.*; import java.math.*;"
          + " import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.io.*; ";

  private Answers() {}

  /** A class Answer whose method run(int n) has this body, starting on line 1. */
  static Program of(String body, Ban... bans) {
    return withMembers(body, "", bans);
  }

  /** The same, with further members that start on the line after the body. */
  static Program withMembers(String body, String members, Ban... bans) {
    return program(compile(body, members), bans);
  }

  static Program program(Map<String, byte[]> classes, Ban... bans) {
    return new Program(
        classes, new Rules(name -> name.startsWith("workbook.given."), List.of(bans)));
  }

  static Reading<Object> run(Program program, int n) {
    return run(program, Mode.STEPS, AMPLE, n);
  }

  static Reading<Object> run(Program program, Mode mode, Limits limits, int n) {
    Function<Integer, Object> answer = instance(program.load(mode, givenCode()), "Answer");
    return Meter.measure(limits, () -> answer.apply(n));
  }

  /** Measures an answer that must return. */
  static Reading<Object> finish(Program program, Mode mode, int n) {
    Reading<Object> reading = run(program, mode, AMPLE, n);
    assertNull(reading.stop());
    assertNull(reading.thrown());
    return reading;
  }

  static ClassLoader givenCode() {
    return new GivenLoader(
        Answers.class.getClassLoader(), name -> name.startsWith("workbook.given."), name -> true);
  }

  @SuppressWarnings("unchecked") // compile makes every Answer such a function
  static Function<Integer, Object> instance(ClassLoader loader, String name) {
    try {
      return (Function<Integer, Object>) loader.loadClass(name).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** The source of a class that runs the body, on one line and without its closing brace. */
  static String function(String declaration, String body) {
    return "public "
        + declaration
        + " implements Function<Integer, Object> {"
        + " public Object apply(Integer n) { try { return run(n); } catch (Exception e) { throw new IllegalStateException(e); } }"
        + " Object run(int n) throws Exception { if (n >= 0) { "
        + body
        + " } return null; }";
  }

  static Map<String, byte[]> compile(String body, String members) {
    String source = IMPORTS + function("class Answer", body) + "\n" + members + "}";
    Map<String, byte[]> classes = new HashMap<>();
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Answer.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    StringWriter errors = new StringWriter();
    List<String> options = List.of("--release", "17", "-g", "-proc:none", "-nowarn");
    assertTrue(
        COMPILER
            .getTask(errors, collectingInto(classes), null, options, null, List.of(file))
            .call(),
        errors::toString);
    return classes;
  }

  private static JavaFileManager collectingInto(Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(FILES) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("bytes:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}

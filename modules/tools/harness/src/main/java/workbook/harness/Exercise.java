package workbook.harness;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import workbook.harness.internal.call.Reflection;

/** One exercise of the course: its statement, its checks, and where its answer goes. */
public final class Exercise {
  private final Course course;
  private final Topic topic;
  private final Class<? extends Suite<?>> suite;
  private volatile List<GradedCheck> checks;

  Exercise(Course course, Topic topic, Class<? extends Suite<?>> suite) {
    this.course = course;
    this.topic = topic;
    this.suite = suite;
  }

  /** The name that users type. */
  public String id() {
    return statement().id();
  }

  /** A few words for lists and headings. */
  public String title() {
    return statement().title();
  }

  /** The course that it was taken from. */
  public Course course() {
    return course;
  }

  /** The topic that it belongs to. */
  public Topic topic() {
    return topic;
  }

  /** Its task, bound and hints. Java reads them on first use, so a worker reads only its own. */
  public Statement statement() {
    return Objects.requireNonNull(
        suite.getAnnotation(Statement.class), () -> suite + " has no @Statement");
  }

  /** The class that states and checks it. */
  public Class<? extends Suite<?>> suite() {
    return suite;
  }

  /** The interface that an answer implements. */
  public Contract contract() {
    return Contract.of(suite);
  }

  /** Its checks, in the order in which they run. */
  public List<GradedCheck> checks() {
    if (checks == null) {
      checks = GradedCheck.in(suite);
    }
    return checks;
  }

  /** Calls a plain test on a new, metered copy of the suite, and returns what it threw. */
  public Optional<Throwable> callTest(Method test) {
    Method copy = GivenCode.meteredCopy(suite, test);
    copy.setAccessible(true);
    try {
      Suite<?> instance = Instances.suite(GivenCode.meteredCopy(suite));
      RunningCheck<?> running = instance.start(this);
      copy.invoke(instance);
      running.finish(test.isAnnotationPresent(Cost.class));
      return Optional.empty();
    } catch (ReflectiveOperationException | CheckFailure e) {
      return Optional.of(Reflection.unwrap(e));
    }
  }

  /** The most that an answer can earn. */
  public int points() {
    return checks().stream().mapToInt(GradedCheck::points).sum();
  }

  /** The package of its answer: the topic's id without hyphens. */
  public String packageName() {
    return topic.id().replace("-", "");
  }

  /** The simple name of its answer's class: the suite's name without "Suite". */
  public String className() {
    String name = suite.getSimpleName();
    return name.substring(0, name.length() - "Suite".length());
  }

  /** The binary name of its answer's class. */
  public String answerName() {
    return packageName() + "." + className();
  }

  /** The path of its stub from the workspace's root, with forward slashes. */
  public String file() {
    return "exercises/" + topic.id() + "/src/main/java/" + answerName().replace('.', '/') + ".java";
  }

  /** The path of its chapter from the workspace's root, with forward slashes. */
  public String chapter() {
    return "notes/" + topic.id() + "/" + topic.chapter(statement());
  }

  @Override
  public String toString() {
    return id();
  }
}

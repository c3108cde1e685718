package workbook.grader.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbook.harness.Exercise;
import workbook.harness.Stub;

/** Somebody's sources: a student's folder or zip, the reference answers, or a known answer. */
public final class Submission {
  /** The limit on one source file. */
  public static final int MOST_MEBIBYTES = 1;

  /** The limit on the number of source files. */
  public static final int MOST_FILES = 2000;

  /** Build output, hidden folders, backups, tests, and the parts of a clone that are ours. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "/(target|__macosx|backups?|\\.[^/.][^/]*|src/test|solutions/[^/]+/src/main"
              + "|modules/(tools/)?[^/]+/src/main|bundle/private)/|/\\.[^/]*$|/(package|module)-info\\.java$");

  private static final Pattern WORKSPACE = Pattern.compile("(^|/)exercises/[^/]+/src/main/java/");

  private static final String PASTED_SPACES =
      " has no-break or zero-width spaces, which Java refuses. Graded as if it had none.";

  private final List<OutlinedFile> outlined;

  private Submission(List<OutlinedFile> outlined) {
    this.outlined = outlined;
  }

  /** The submission made of those files that {@linkplain #matters matter}. */
  public static Submission of(List<SourceFile> files) {
    return ofAll(files.stream().filter(file -> matters(file.path())).toList());
  }

  /** The submission made of files that are known to be sources, whatever their paths. */
  public static Submission ofAll(List<SourceFile> files) {
    return new Submission(
        files.stream()
            .sorted(Comparator.comparing(SourceFile::path))
            .map(OutlinedFile::of)
            .toList());
  }

  /** Whether the file at this path, from the submission's top, can be a student's source. */
  public static boolean matters(String path) {
    String normal = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
    return normal.endsWith(".java") && !IGNORED.matcher(normal).find();
  }

  /** The sources as they were given, by path. */
  public List<SourceFile> files() {
    return outlined.stream().map(OutlinedFile::given).toList();
  }

  /** The answer to an exercise, with the helpers and earlier answers that it uses. */
  public Optional<Answer> answer(Exercise exercise) {
    List<OutlinedFile> versions = versions(exercise);
    if (versions.isEmpty()) {
      return Optional.empty();
    }
    OutlinedFile chosen = versions.get(0);
    SourceResolver resolver = new SourceResolver(exercise, chosen, this);
    List<OutlinedFile> rivals =
        versions.stream()
            .filter(other -> other.rivals(chosen) || (inWorkspace(other) && strayed(chosen, other)))
            .toList();
    List<String> notes = new ArrayList<>(choice(exercise.className(), chosen, rivals));
    resolver.included().stream()
        .skip(1)
        .forEach(used -> notes.addAll(choice(used.file().name(), used, resolver.rivalsOf(used))));
    boolean needsLook = !notes.isEmpty();
    notes.addAll(mends(chosen, exercise));
    resolver.included().stream()
        .filter(OutlinedFile::wasMended)
        .forEach(used -> notes.add(used.file().name() + PASTED_SPACES));
    boolean untouched =
        chosen.outline().isStub() && chosen.file().text().equals(Stub.source(exercise));
    return Optional.of(new Answer(resolver.sources(), notes, needsLook, untouched));
  }

  List<OutlinedFile> outlined() {
    return outlined;
  }

  /** The files that could be the answer to an exercise, the likeliest first. */
  List<OutlinedFile> versions(Exercise exercise) {
    String name = exercise.className();
    Predicate<OutlinedFile> declares = o -> o.outline().topLevelTypes().contains(name);
    Predicate<OutlinedFile> named = o -> o.file().name().equals(name + ".java");
    return outlined.stream()
        .filter(declares.or(named))
        .filter(o -> !helpsAnotherTopic(o, exercise))
        .sorted(
            Comparator.comparing((OutlinedFile o) -> o.outline().isStub())
                .thenComparing(o -> !inWorkspace(o))
                .thenComparing(o -> !o.packageName().equals(exercise.packageName()))
                .thenComparing(o -> !named.test(o)))
        .toList();
  }

  /** Whether work that lies outside the workspace was preferred to the stub inside it. */
  private static boolean strayed(OutlinedFile chosen, OutlinedFile stub) {
    return !inWorkspace(chosen) && chosen.rivals(stub);
  }

  private static List<String> choice(String name, OutlinedFile chosen, List<OutlinedFile> rivals) {
    String others = rivals.stream().map(o -> o.file().path()).collect(Collectors.joining(" or "));
    return rivals.isEmpty()
        ? List.of()
        : List.of(
            "There is more than one version of %s. Graded %s, not %s."
                .formatted(name, chosen.file().path(), others));
  }

  /** A student's own class in one topic may happen to be named like an exercise of another. */
  private static boolean helpsAnotherTopic(OutlinedFile source, Exercise exercise) {
    String declared = source.packageName();
    return !declared.equals(exercise.packageName())
        && exercise.course().exercises().stream().anyMatch(e -> e.packageName().equals(declared))
        && !source.outline().needs(exercise.contract().type().getSimpleName());
  }

  private static List<String> mends(OutlinedFile source, Exercise exercise) {
    List<String> notes = new ArrayList<>();
    String name = source.file().name();
    if (!name.equals(exercise.className() + ".java")) {
      notes.add("Graded " + name + " as " + exercise.className() + ".java.");
    }
    if (!source.packageName().equals(exercise.packageName())) {
      notes.add(
          "%s should start with \"package %s;\". Graded as if it did."
              .formatted(name, exercise.packageName()));
    }
    return notes;
  }

  private static boolean inWorkspace(OutlinedFile source) {
    return WORKSPACE.matcher(source.file().path()).find();
  }
}

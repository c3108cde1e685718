package workbook.grader.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.harness.Course;
import workbook.harness.Exercise;

/**
 * Gathers the files that one answer needs and no others, so that a broken file costs only the
 * answers that use it. Files in a wrong package are moved to the exercise's.
 */
final class Assembly {
  /** No submission can add to these packages, or replace a class in them. */
  private static final Pattern RESERVED = Pattern.compile("(workbook|java|javax|jdk)(\\..*)?");

  private final String home;
  private final Outline answer;
  private final Set<Outline> topicAnswers = new HashSet<>();
  private final List<Outline> candidates;
  private final List<Outline> included = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  Assembly(Exercise exercise, Outline answer, Submission submission) {
    this.home = exercise.packageName();
    this.answer = answer;
    for (Exercise sibling : Course.load().exercises(exercise.topic())) {
      submission.versions(sibling).stream().findFirst().ifPresent(topicAnswers::add);
    }
    candidates = new ArrayList<>(submission.outlines());
    candidates.removeIf(outline -> RESERVED.matcher(packageOf(outline)).matches());
    candidates.sort(
        Comparator.comparing((Outline o) -> !topicAnswers.contains(o))
            .thenComparing(o -> !o.file().folder().equals(answer.file().folder()))
            .thenComparing(o -> o.file().name().length()));
  }

  List<SourceFile> sources() {
    include(answer);
    for (int i = 0; i < included.size(); i++) {
      for (Outline candidate : candidates) {
        if (isNeeded(candidate, included.get(i))) {
          include(candidate);
        }
      }
    }
    return included.stream().map(this::relocated).toList();
  }

  private void include(Outline outline) {
    included.add(outline);
    outline.topLevelTypes().forEach(type -> declared.add(packageOf(outline) + "." + type));
  }

  private boolean isNeeded(Outline candidate, Outline user) {
    String where = packageOf(candidate);
    boolean visible = where.equals(packageOf(user)) || namesPackage(user, where);
    return (visible || namesPackage(user, candidate.packageName()))
        && candidate.topLevelTypes().stream()
            .anyMatch(type -> user.needs(type) && !declared.contains(where + "." + type));
  }

  private static boolean namesPackage(Outline user, String name) {
    return user.needs(name.substring(name.lastIndexOf('.') + 1));
  }

  private String packageOf(Outline outline) {
    String own = outline.packageName();
    boolean atHome =
        own.isEmpty() || own.equals(answer.packageName()) || topicAnswers.contains(outline);
    return atHome ? home : own;
  }

  private SourceFile relocated(Outline outline) {
    String own = outline.packageName();
    String text = outline.file().text();
    if (!own.equals(packageOf(outline))) {
      // A file that was put in the package of its interface saw that without an import.
      String kept = isGivenPackage(own) ? " import " + own + ".*;" : "";
      text = outline.withPackage("package " + home + ";" + kept);
    }
    for (Outline moved : included) {
      String old = moved.packageName();
      if (!old.isEmpty() && !old.equals(packageOf(moved)) && !RESERVED.matcher(old).matches()) {
        text =
            text.replaceAll(
                "(import\\s+(?:static\\s+)?)" + Pattern.quote(old) + "\\.(?=[A-Z*])",
                "$1" + Matcher.quoteReplacement(home) + ".");
      }
    }
    return new SourceFile(outline.file().path(), text);
  }

  private boolean isGivenPackage(String name) {
    return name.equals("workbook." + home);
  }
}

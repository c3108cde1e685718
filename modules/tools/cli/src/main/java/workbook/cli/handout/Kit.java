package workbook.cli.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.classroom.Assignment;
import workbook.cli.Bundle;
import workbook.harness.Exercise;
import workbook.harness.Stub;
import workbook.site.html.Asset;

/**
 * The files of a workspace, by their paths from its top.
 *
 * @param students those that are the student's to edit once they exist
 * @param tools those that must match the jar
 */
record Kit(SortedMap<String, byte[]> students, SortedMap<String, byte[]> tools) {
  static final String LAUNCHER = "workbook";

  private static final Pattern LINK_TO_TOPIC =
      Pattern.compile("\\[([^\\]]*)]\\(\\.\\./([^/)]+)[^)]*\\)");

  static Kit of(Assignment assignment, byte[] jar) {
    Kit kit = new Kit(new TreeMap<>(), new TreeMap<>());
    List<Exercise> exercises = assignment.exercises();
    List<String> topics = exercises.stream().map(e -> e.topic().id()).distinct().toList();
    for (Exercise exercise : exercises) {
      kit.students.put(exercise.file(), Stub.source(exercise).getBytes(UTF_8));
      kit.tools.put(Stub.testFile(exercise), Stub.testSource(exercise).getBytes(UTF_8));
    }
    Bundle.files("notes").forEach((path, content) -> kit.addNote(path, content, topics));
    kit.students.put("README.md", readme(assignment));
    kit.students.put(".gitignore", template("gitignore", Map.of()));
    kit.students.put(".gitattributes", template("gitattributes", Map.of()));
    kit.tools.putAll(Bundle.files("launchers"));
    kit.tools.put("workbook.jar", jar);
    kit.addPoms(topics);
    return kit;
  }

  /** Adds a chapter or figure of these topics. A link to any other topic becomes plain text. */
  private void addNote(String path, byte[] content, List<String> topics) {
    if (topics.stream().noneMatch(topic -> path.startsWith(topic + "/"))) {
      return;
    }
    byte[] kept = content;
    if (path.endsWith(".md")) {
      kept =
          LINK_TO_TOPIC
              .matcher(new String(content, UTF_8))
              .replaceAll(link -> topics.contains(link.group(2)) ? "$0" : "$1")
              .getBytes(UTF_8);
    }
    students.put("notes/" + path, kept);
  }

  private void addPoms(List<String> topics) {
    String modules =
        topics.stream().map(t -> "    <module>exercises/" + t + "</module>").collect(joining("\n"));
    tools.put("pom.xml", template("top.xml", Map.of("modules", modules)));
    for (String topic : topics) {
      tools.put("exercises/" + topic + "/pom.xml", template("topic.xml", Map.of("topic", topic)));
    }
  }

  private static byte[] readme(Assignment assignment) {
    String rows =
        assignment.exercises().stream()
            .map(
                e ->
                    "| [%s](%s) | [%s](%s) | %s |"
                        .formatted(
                            e.id(),
                            e.file(),
                            e.title(),
                            e.chapter(),
                            assignment.worth(e).possible()))
            .collect(joining("\n"));
    Exercise first = assignment.exercises().get(0);
    String title =
        assignment.title().replaceAll("\\s+", " ").replaceAll("[\\\\`*_<>\\[\\]&#$]", "\\\\$0");
    return template(
        "README.md",
        Map.of(
            "title", title, "rows", rows, "topic", first.topic().id(), "class", first.className()));
  }

  /** A resource with each {@code {{name}}} filled in. */
  private static byte[] template(String name, Map<String, String> values) {
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(Asset.beside(Kit.class, name))
        .replaceAll(place -> Matcher.quoteReplacement(values.get(place.group(1))))
        .getBytes(UTF_8);
  }
}

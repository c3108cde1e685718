package workbook.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import workbook.grader.input.SavedText;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

/**
 * An answer kept with the verdict that it must get. Its first line is {@code // verdict: reason}. A
 * {@code .java} file replaces the reference answer. An {@code .edit} file changes it: lines after
 * {@code -} are found, whatever their spacing, and replaced with the lines after {@code +};
 * {@code @ Name.java} turns to another file.
 */
record KnownAnswer(String name, Verdict verdict, String text) {
  private static final Pattern LABEL = Pattern.compile("// ([a-z-]+): \\S.*");

  static KnownAnswer read(Path file) {
    String text = SavedText.read(file, Submission.MOST_MEBIBYTES, "a source file");
    Matcher label = LABEL.matcher(text.lines().findFirst().orElse(""));
    Verdict verdict =
        Verdict.labelled(label.matches() ? label.group(1) : "")
            .orElseThrow(() -> new AssertionError(file + " must start with // verdict: reason"));
    return new KnownAnswer(file.getFileName().toString(), verdict, text);
  }

  /** The reference answers, with this one in place of the exercise's. */
  Submission over(List<SourceFile> reference, Exercise exercise) {
    List<SourceFile> files = new ArrayList<>(reference);
    int target = indexOf(exercise.className() + ".java", files);
    if (name.endsWith(".java")) {
      files.set(target, new SourceFile(files.get(target).path(), text));
      return Submission.of(files);
    }
    List<String> lines = text.lines().filter(l -> !l.isBlank() && !l.startsWith("//")).toList();
    int at = 0;
    while (at < lines.size()) {
      if (lines.get(at).startsWith("@")) {
        target = indexOf(lines.get(at++).substring(1).strip(), files);
      }
      List<String> removed = run(lines, at, "-");
      List<String> added = run(lines, at + removed.size(), "+");
      files.set(target, replace(files.get(target), removed, added));
      at += removed.size() + added.size();
    }
    return Submission.of(files);
  }

  private static List<String> run(List<String> lines, int from, String mark) {
    return lines.stream()
        .skip(from)
        .takeWhile(l -> l.startsWith(mark))
        .map(l -> l.substring(1))
        .toList();
  }

  private SourceFile replace(SourceFile file, List<String> removed, List<String> added) {
    String anySpacing =
        String.join("", removed)
            .replaceAll("\\s", "")
            .chars()
            .mapToObj(c -> Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining("\\s*"));
    Matcher old = Pattern.compile(anySpacing).matcher(file.text());
    long places = old.results().count();
    if (places != 1) {
      throw new AssertionError(
          name + ": " + removed + " must be in " + file.name() + " once, not " + places + " times");
    }
    String replacement = Matcher.quoteReplacement(String.join("\n", added).strip());
    return new SourceFile(file.path(), old.replaceFirst(replacement));
  }

  private int indexOf(String fileName, List<SourceFile> files) {
    int index = files.stream().map(SourceFile::name).toList().indexOf(fileName);
    if (index < 0) {
      throw new AssertionError(name + ": the reference answers have no " + fileName);
    }
    return index;
  }
}

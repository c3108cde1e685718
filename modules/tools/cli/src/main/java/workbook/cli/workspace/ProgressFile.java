package workbook.cli.workspace;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import workbook.grader.input.AtomicFile;
import workbook.grader.input.SavedText;
import workbook.harness.BadInput;
import workbook.harness.Verdict;

/**
 * Progress on disk, as {@code {"format":1,"exercises":{ID:{"verdict","score","hints"}}}}. A file
 * that cannot be understood is backed up before it is replaced.
 */
final class ProgressFile {
  private static final int FORMAT = 1;

  private final Path file;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();

  ProgressFile(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  Progress read() {
    return understood().orElse(Progress.NONE);
  }

  /** Reads, changes and writes under a lock, since a watch may be running in another terminal. */
  void update(UnaryOperator<Progress> change) {
    try {
      Files.createDirectories(file.getParent());
      try (FileChannel lock = FileChannel.open(file.resolveSibling("lock"), CREATE, WRITE)) {
        lock.lock();
        Optional<Progress> before = understood();
        String after = write(change.apply(before.orElse(Progress.NONE)));
        if (before.isEmpty()) {
          new Backups(file.resolveSibling("backups")).replace(file, after);
        } else if (!after.equals(write(before.get()))) {
          AtomicFile.write(file, after);
        }
      }
    } catch (IOException | BadInput e) {
      warn("Your progress was not saved, because " + file + " cannot be written.");
    }
  }

  private Optional<Progress> understood() {
    if (!Files.exists(file)) {
      return Optional.of(Progress.NONE);
    }
    try {
      return Optional.of(parse(SavedText.read(file, 1, "saved progress")));
    } catch (RuntimeException e) {
      warn(
          file
              + " is damaged, or from a later version. ./workbook check --all rebuilds it, and"
              + " keeps this one in the backups.");
      return Optional.empty();
    }
  }

  private void warn(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  private static Progress parse(String text) {
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    if (json.get("format").getAsInt() != FORMAT) {
      throw new IllegalArgumentException("format " + json.get("format"));
    }
    Map<String, Progress.Entry> entries = new HashMap<>();
    JsonObject exercises = json.getAsJsonObject("exercises");
    for (String id : exercises.keySet()) {
      JsonObject entry = exercises.getAsJsonObject(id);
      entries.put(
          id,
          new Progress.Entry(
              Verdict.labelled(entry.get("verdict").getAsString()).orElseThrow(),
              entry.get("score").getAsInt(),
              Math.max(0, entry.get("hints").getAsInt())));
    }
    return new Progress(entries);
  }

  private static String write(Progress progress) {
    JsonObject exercises = new JsonObject();
    new TreeMap<>(progress.entries())
        .forEach(
            (id, entry) -> {
              JsonObject json = new JsonObject();
              json.addProperty("verdict", entry.verdict().label());
              json.addProperty("score", entry.score());
              json.addProperty("hints", entry.hints());
              exercises.add(id, json);
            });
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("exercises", exercises);
    return json + "\n";
  }
}

package workbook.grader.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import workbook.harness.BadInput;
import workbook.harness.Verdict;

/**
 * The format of {@code check --json}. An exercise has notes and needsLook only where they apply.
 */
public final class ResultsJson {
  private static final int FORMAT = 1;

  private ResultsJson() {}

  /** The results as one line of JSON. */
  public static String write(Results results) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("score", results.score());
    json.addProperty("max", results.max());
    JsonArray exercises = new JsonArray();
    results.exercises().forEach(exercise -> exercises.add(write(exercise)));
    json.add("exercises", exercises);
    return json + "\n";
  }

  private static JsonObject write(ExerciseResult exercise) {
    JsonObject json =
        scored("id", exercise.id(), exercise.verdict(), exercise.score(), exercise.max());
    JsonArray checks = new JsonArray();
    for (CheckResult check : exercise.checks()) {
      JsonObject entry = scored("name", check.name(), check.verdict(), check.score(), check.max());
      entry.addProperty("message", check.message());
      entry.addProperty("steps", check.steps());
      checks.add(entry);
    }
    json.add("checks", checks);
    if (!exercise.notes().isEmpty()) {
      JsonArray notes = new JsonArray();
      exercise.notes().forEach(notes::add);
      json.add("notes", notes);
    }
    if (exercise.needsLook()) {
      json.addProperty("needsLook", true);
    }
    return json;
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws BadInput if the text is anything else
   */
  public static Results read(String text) {
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (json.get("format").getAsInt() != FORMAT) {
        throw new IllegalArgumentException("format " + json.get("format"));
      }
      return new Results(objects(json, "exercises").stream().map(ResultsJson::exercise).toList());
    } catch (RuntimeException e) {
      throw new BadInput("This is not a result in format " + FORMAT + ".", e);
    }
  }

  private static JsonObject scored(String key, String name, Verdict verdict, int score, int max) {
    JsonObject json = new JsonObject();
    json.addProperty(key, name);
    json.addProperty("verdict", verdict.label());
    json.addProperty("score", score);
    json.addProperty("max", max);
    return json;
  }

  private static ExerciseResult exercise(JsonObject json) {
    JsonArray notes = json.has("notes") ? json.getAsJsonArray("notes") : new JsonArray();
    return new ExerciseResult(
        json.get("id").getAsString(),
        objects(json, "checks").stream().map(ResultsJson::check).toList(),
        notes.asList().stream().map(JsonElement::getAsString).toList(),
        json.has("needsLook") && json.get("needsLook").getAsBoolean());
  }

  private static CheckResult check(JsonObject json) {
    return new CheckResult(
        json.get("name").getAsString(),
        Verdict.labelled(json.get("verdict").getAsString()).orElseThrow(),
        json.get("score").getAsInt(),
        json.get("max").getAsInt(),
        json.get("message").getAsString(),
        json.get("steps").getAsLong());
  }

  private static List<JsonObject> objects(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}

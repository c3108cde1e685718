package workbook.cli.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import workbook.classroom.Assignment;
import workbook.cli.handout.Zip;
import workbook.grader.input.AtomicFile;
import workbook.site.html.Asset;
import workbook.site.report.Score;

/** Gradescope. Students cannot read its autograders, so the seed goes along. */
record Gradescope() implements Platform {
  @Override
  public Zip pack(Assignment assignment) {
    return Autograder.common(assignment)
        .addScript("setup.sh", Asset.beside(Gradescope.class, "setup.sh"))
        .addScript("run_autograder", Asset.beside(Gradescope.class, "run_autograder"));
  }

  @Override
  public String advice(Assignment assignment) {
    Score total =
        assignment.exercises().stream().map(assignment::worth).reduce(Score.NONE, Score::plus);
    return "Upload it as the autograder, and set the points to " + total.possible() + ".\n";
  }

  @Override
  public void report(Standing standing, Path folder) {
    JsonArray tests = new JsonArray();
    for (Standing.Test test : standing.tests()) {
      JsonObject json = scored(test.score(), test.output());
      json.addProperty("name", test.name());
      json.addProperty("number", test.number());
      json.addProperty("max_score", test.score().max());
      json.addProperty("status", test.passed() ? "passed" : "failed");
      json.addProperty("visibility", "visible");
      tests.add(json);
    }
    JsonObject json = scored(standing.assignment().total(standing.results()), standing.heading());
    json.add("tests", tests);
    AtomicFile.write(folder.resolve("results.json"), json + "\n");
  }

  private static JsonObject scored(Score score, String output) {
    JsonObject json = new JsonObject();
    json.addProperty("score", score.points());
    json.addProperty("output", output);
    json.addProperty("output_format", "text"); // Otherwise it may be read as HTML.
    return json;
  }
}

package workbook.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbook.authoring.Browser;
import workbook.site.report.ClassReport;
import workbook.site.report.Feedback;
import workbook.site.report.Score;

class ReportPagesTest {
  private static final String MARKUP = "<script>document.title='x'</script><img src=x>\"'&amp;";
  private static final String LONG = "student" + "0".repeat(150);
  private static final List<String> EXERCISES =
      IntStream.range(0, 12).mapToObj(i -> "exercise-" + i).toList();

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void writePagesAndStartBrowser() throws IOException, InterruptedException {
    List<ClassReport.Row> rows =
        List.of(
            row("student-01", 10, List.of()),
            row(MARKUP, 6, List.of(MARKUP)),
            row(LONG, 0, List.of(LONG + ".rar was not opened.")));
    List<ClassReport.Failure> failures = List.of(new ClassReport.Failure("exercise-0", "grows", 2));
    ClassReport report =
        new ClassReport(MARKUP, "a test", EXERCISES, rows, failures, List.of(), List.of());
    Files.writeString(folder.resolve("index.html"), report.html());

    Feedback.Line line = new Feedback.Line("grows", false, Score.of(0, 4), MARKUP + "\n  " + LONG);
    List<Feedback.Part> parts =
        EXERCISES.stream()
            .map(
                id ->
                    new Feedback.Part(
                        id, id, "too-slow", Score.of(6, 10), List.of(LONG), List.of(line)))
            .toList();
    Feedback feedback = new Feedback(MARKUP, MARKUP, true, List.of(MARKUP), parts);
    Files.writeString(folder.resolve("page.html"), feedback.html());
    browser = Browser.start();
  }

  @AfterAll
  static void stopBrowser() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void openReport() {
    browser.resize(1280, 800);
    browser.open(folder.resolve("index.html"));
  }

  @Test
  void theReportSumsUpTheClass() {
    assertEquals(List.of("3", "64 of 120", "72 of 120", "1", "2"), browser.texts(".figures dd"));
    assertEquals("1000001001", String.join("", browser.texts(".histogram .count")));
    assertEquals(List.of("120", "72", "0"), browser.texts("#grades .total"));
    assertEquals(List.of("exercise-0", "grows", "2"), browser.texts("#failures td"));
  }

  @Test
  void aScoreLeadsToItsPlaceInTheFeedback() {
    browser.click("#grades tbody tr:nth-child(2) td:nth-of-type(4) a");
    assertEquals(List.of("exercise-2"), browser.texts(":target code"));
    assertEquals(List.of("72 of 120"), browser.texts("#total"));
    assertEquals(List.of(), browser.texts("a"));
  }

  @Test
  void markupInNamesAndMessagesStaysText() {
    assertEquals(List.of(MARKUP, LONG), browser.texts("#looks bdi"));
    assertEquals(MARKUP, browser.texts("#looks p").get(0));
    assertEquals(List.of(), browser.texts("script, img"));
    browser.open(folder.resolve("page.html"));
    assertEquals(List.of(MARKUP), browser.texts("#student"));
    assertEquals(MARKUP + "\n  " + LONG, browser.texts("pre").get(0));
    assertEquals(List.of(), browser.texts("script, img"));
  }

  @Test
  void bothPagesFitAPhone() {
    browser.resize(360, 700);
    assertFalse(browser.scrollsSideways());
    String nameWidth = "return document.querySelector('#grades tbody th').offsetWidth < 200";
    assertEquals("true", browser.run(nameWidth).toString(), "names must not cover the scores");
    browser.open(folder.resolve("page.html"));
    assertFalse(browser.scrollsSideways());
  }

  @Test
  void coloursFollowTheReadersPreference() {
    String colour = "return getComputedStyle(document.body).color";
    browser.preferDark(true);
    String dark = browser.run(colour).getAsString();
    browser.preferDark(false);
    assertNotEquals(dark, browser.run(colour).getAsString());
  }

  private static ClassReport.Row row(String name, int points, List<String> concerns) {
    String verdict = points == 10 ? "passed" : "too-slow";
    List<ClassReport.Cell> cells =
        EXERCISES.stream()
            .map(id -> new ClassReport.Cell(id, verdict, Score.of(points, 10)))
            .toList();
    return new ClassReport.Row(name, "", false, "page.html", cells, concerns);
  }
}

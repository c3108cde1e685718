package workbook.site.report;

import java.util.List;
import workbook.site.html.Page;
import workbook.site.html.Template;

/**
 * One student's page. It holds nothing about anyone else and links to no other file.
 *
 * @param remarks what was noticed about the files that were handed in
 */
public record Feedback(
    String title, String student, boolean late, List<String> remarks, List<Part> parts) {
  private static final Template TEMPLATE = Template.beside(Feedback.class, "feedback.html");

  /** The result of one exercise. Its score and those of its checks are weighted. */
  public record Part(
      String id, String name, String verdict, Score score, List<String> notes, List<Line> checks) {}

  /** The result of one check. */
  public record Line(String name, boolean passed, Score score, String message) {}

  /** Returns the sum of the parts. */
  public Score total() {
    return parts.stream().map(Part::score).reduce(Score.NONE, Score::plus);
  }

  /** Returns the whole page. */
  public String html() {
    return Page.standalone(title + ": " + student, ClassReport.STYLE, TEMPLATE.render(this));
  }
}

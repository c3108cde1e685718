package workbook.site.book;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/**
 * One Markdown file, rendered.
 *
 * @param source its path within the notes
 * @param number its place in the book, such as 2.3; empty for the start page
 * @param body its HTML, without the title
 * @param exercises the ids that its exercise headings name
 */
record Chapter(String source, String number, String title, Element body, List<String> exercises) {
  /** The file that becomes the first page. */
  static final String START = "README.md";

  /** Renders a file, and puts each exercise's statement under the heading that names it. */
  static Chapter read(String source, String number, String markdown, Syllabus syllabus) {
    Element body = Markdown.parse(markdown);
    List<String> exercises = new ArrayList<>();
    for (Element heading : body.select("h3:has(> code:only-child)")) {
      if (heading.ownText().isEmpty() || heading.ownText().equals("★")) {
        String id = heading.child(0).text();
        exercises.add(id);
        syllabus.find(id).ifPresent(task -> TaskCard.replace(heading, task));
      }
    }
    for (Element link : body.select("a[href~=^[^:#]+\\.md(#|$)]")) {
      String[] target = link.attr("href").split("#", 2);
      link.attr("href", pageOf(target[0]) + (target.length == 2 ? "#" + target[1] : ""));
    }
    Typesetting.apply(body, number);
    Element heading = body.selectFirst("h1");
    if (heading == null) {
      return new Chapter(source, number, source, body, exercises);
    }
    heading.remove();
    return new Chapter(source, number, heading.text(), body, exercises);
  }

  /** Its path within the site. */
  String page() {
    return pageOf(source);
  }

  private static String pageOf(String source) {
    return source.replaceFirst("README\\.md$", "index.md").replaceFirst("\\.md$", ".html");
  }
}

package workbook.site.book;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The book's text for the search page, as a script, because a local page may not fetch data. */
final class SearchIndex {
  /** A paragraph is a list of runs: prose at the even places and TeX at the odd ones. */
  private record Section(
      String page, String chapter, List<String> heading, List<List<String>> paragraphs) {}

  private SearchIndex() {}

  /** Leaves out the folded answers, so that a search never gives one away. */
  static String script(List<Chapter> chapters) {
    List<Section> sections = new ArrayList<>();
    for (Chapter chapter : chapters) {
      String name = (chapter.number() + " " + chapter.title()).strip();
      sections.add(new Section(chapter.page(), name, List.of(chapter.title()), new ArrayList<>()));
      Element body = chapter.body().clone();
      body.select("details, .commands").remove();
      // An excerpt is plain text, in which cells and exponents would run into their neighbours.
      body.select("tr > * + *").forEach(cell -> cell.prependText(" · "));
      body.select("sup").forEach(exponent -> exponent.prependText("^(").appendText(")"));
      for (Element block : body.select("h2, h3, p, li:not(:has(p)), tr, figcaption, pre")) {
        if (block.is("h2, h3")) {
          String page = chapter.page() + "#" + block.id();
          sections.add(new Section(page, name, runs(block), new ArrayList<>()));
        } else {
          sections.get(sections.size() - 1).paragraphs().add(runs(block));
        }
      }
    }
    return "const SECTIONS = " + new Gson().toJson(sections) + ";\n";
  }

  private static List<String> runs(Element block) {
    List<String> runs = new ArrayList<>(List.of(""));
    collect(block, runs);
    return runs;
  }

  private static void collect(Node node, List<String> runs) {
    if (node instanceof TextNode text) {
      runs.add(runs.remove(runs.size() - 1) + text.text());
    } else if (node instanceof Element element && element.hasClass("math")) {
      runs.addAll(List.of(element.text(), ""));
    } else {
      node.childNodes().forEach(child -> collect(child, runs));
    }
  }
}

package workbook.site.book;

import com.vladsch.flexmark.ext.gitlab.GitLabExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Markdown as GitHub reads it, with tables, maths and the same anchors on headings. */
final class Markdown {
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(Parser.EXTENSIONS, List.of(GitLabExtension.create(), TablesExtension.create()))
          .set(GitLabExtension.INS_PARSER, false)
          .set(GitLabExtension.DEL_PARSER, false)
          .set(GitLabExtension.BLOCK_QUOTE_PARSER, false)
          .set(GitLabExtension.INLINE_MATH_CLASS, "math")
          .set(GitLabExtension.BLOCK_MATH_CLASS, "math")
          .set(TablesExtension.COLUMN_SPANS, false)
          .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
          .set(HtmlRenderer.RENDER_HEADER_ID, true)
          .toImmutable();
  private static final Parser PARSER = Parser.builder(OPTIONS).build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder(OPTIONS).build();

  private Markdown() {}

  /** Returns the text as HTML, in which each formula is TeX in an element of class "math". */
  static Element parse(String text) {
    Document html = Jsoup.parseBodyFragment(RENDERER.render(PARSER.parse(text)));
    html.outputSettings().prettyPrint(false);
    // In a table, a backslash only keeps a bar from ending the cell.
    for (Element literal : html.select("table .math, table code")) {
      literal.text(literal.wholeText().replace("\\|", "|"));
    }
    return html.body();
  }
}

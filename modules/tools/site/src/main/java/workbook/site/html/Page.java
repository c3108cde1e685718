package workbook.site.html;

import java.util.Map;

/** The frame around a page's content. */
public final class Page {
  /** Colours for light and dark, as CSS variables, and the look of plain elements. */
  public static final String BASE_STYLE = Asset.beside(Page.class, "base.css");

  private static final Template STANDALONE = Template.beside(Page.class, "standalone.html");

  private Page() {}

  /**
   * Returns a page that needs no other file, so that it can be mailed or uploaded alone. It tells
   * the browser to run no script and to fetch nothing.
   *
   * @param title plain text
   * @param style CSS to apply after {@link #BASE_STYLE}
   * @param body markup from a {@link Template}
   */
  public static String standalone(String title, String style, String body) {
    return STANDALONE.render(Map.of("title", title, "style", BASE_STYLE + style, "body", body));
  }
}

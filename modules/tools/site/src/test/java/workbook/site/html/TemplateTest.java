package workbook.site.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void valuesStayText() {
    String page = Page.standalone("</title><b a='1' b=\"2\">&", "", "<p>ours</p>");
    assertTrue(
        page.contains("&lt;/title&gt;&lt;b a&#x3D;&#39;1&#39; b&#x3D;&quot;2&quot;&gt;&amp;"));
    assertTrue(page.contains("<p>ours</p>"));
  }

  @Test
  void whatCannotBeShownIsReplaced() {
    assertEquals("a\uFFFD\uFFFD\n\uD83D\uDE00", Template.escape("a\0\uD800\n\uD83D\uDE00"));
  }
}

package workbook.site.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The files of KaTeX that a browser needs, taken from its webjar. */
final class Katex {
  /** The version is that of the dependency in this module's pom.xml. */
  private static final String WEBJAR = "/META-INF/resources/webjars/katex/0.18.11/";

  private static final Pattern FONT = Pattern.compile("url\\((fonts/[^)]+\\.woff2)\\)");

  private Katex() {}

  /** Returns them by their paths within the site. */
  static Map<String, byte[]> files() {
    byte[] style = read("dist/katex.min.css");
    Map<String, byte[]> files = new HashMap<>();
    files.put("katex/LICENSE", read("LICENSE"));
    files.put("katex/katex.min.js", read("dist/katex.min.js"));
    files.put("katex/katex.min.css", style);
    FONT.matcher(new String(style, UTF_8))
        .results()
        .forEach(font -> files.put("katex/" + font.group(1), read("dist/" + font.group(1))));
    return files;
  }

  private static byte[] read(String name) {
    try (InputStream in = Katex.class.getResourceAsStream(WEBJAR + name)) {
      if (in == null) {
        throw new IllegalStateException("No " + WEBJAR + name + " on the class path");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package workbook.site.html;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.util.regex.Pattern;

/**
 * A Mustache template for HTML. {@code {{name}}} is always text, in an element or in a quoted
 * attribute; {@code {{{name}}}} is for markup that our own code made. A name that the model lacks
 * is an error, and an empty string or list skips a section.
 */
public final class Template {
  /** Control characters that HTML forbids, and halves of surrogate pairs, which UTF-8 does. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t\\r\\n]]");

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().emptyStringIsFalse(true).withEscaper(Template::escape);

  private final com.samskivert.mustache.Template compiled;

  private Template(String text) {
    compiled = COMPILER.compile(text);
  }

  /** Reads the template that lies beside {@code owner} on the class path. */
  public static Template beside(Class<?> owner, String name) {
    return new Template(Asset.beside(owner, name));
  }

  /** Fills the template from a map, or from the accessors of a record. */
  public String render(Object model) {
    return compiled.execute(model);
  }

  /** Returns markup that shows {@code text} as it is. */
  public static String escape(String text) {
    return Escapers.HTML.escape(UNPRINTABLE.matcher(text).replaceAll("\uFFFD"));
  }
}

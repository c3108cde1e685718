package workbook.classroom.output;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns people's text into names for the files of one folder. They are short, plain ASCII, valid on
 * Windows, and distinct even where the file system ignores case.
 */
public final class SafeNames {
  private static final int MAX_LENGTH = 60;
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");
  private static final Pattern SIMPLE = Pattern.compile("[\\w.,'() -]*");

  private final Set<String> taken = new HashSet<>();

  /**
   * Returns a name for {@code text} that no earlier call returned. Text that cannot be spelled in
   * ASCII gets a digest of itself, so that its name does not depend on the other names.
   */
  public String claim(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    String name = plain.replaceAll("[^\\w]+", "-").replaceAll("^-|-$", "");
    boolean faithful = SIMPLE.matcher(plain).matches() && name.length() <= MAX_LENGTH;
    if (!faithful || name.isEmpty() || DEVICE.matcher(name).matches()) {
      String start = name.substring(0, Math.min(name.length(), MAX_LENGTH));
      name = (start.isEmpty() ? "" : start + "-") + new Digest().add(text).hex().substring(0, 8);
    }
    String unique = name;
    for (int n = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); n++) {
      unique = name + "-" + n;
    }
    return unique;
  }
}

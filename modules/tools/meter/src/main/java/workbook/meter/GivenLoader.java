package workbook.meter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import workbook.meter.rewrite.Rewriter;
import workbook.meter.runtime.MeteredLoader;

/**
 * Loads a second copy of some of its parent's classes, so that the code given to answers counts its
 * steps too. Given code is trusted: nothing in it is refused.
 */
public final class GivenLoader extends MeteredLoader {
  private final Predicate<String> owned;
  private final Predicate<String> counted;
  private final Rewriter rewriter = Rewriter.forGivenCode(this::original);

  /**
   * Both predicates take binary names.
   *
   * @param owned the classes that this loader defines, from the parent's class files
   * @param counted those of them that count their steps
   */
  public GivenLoader(ClassLoader parent, Predicate<String> owned, Predicate<String> counted) {
    super(parent);
    this.owned = owned;
    this.counted = counted;
  }

  @Override
  protected byte[] classFile(String name) {
    byte[] original = original(name);
    return original != null && counted.test(name) ? rewriter.rewrite(original) : original;
  }

  private byte[] original(String name) {
    if (name.startsWith("java.") || name.startsWith("workbook.meter.") || !owned.test(name)) {
      return null;
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the class " + name, e);
    }
  }
}

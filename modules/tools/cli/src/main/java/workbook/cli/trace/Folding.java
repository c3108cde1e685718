package workbook.cli.trace;

/**
 * How much of a tree is shown.
 *
 * @param depth how many levels
 * @param width how many calls under one parent; of more, the first few and the last are shown
 */
public record Folding(int depth, int width) {
  /** Shows everything. */
  public static final Folding NONE = new Folding(Integer.MAX_VALUE, Integer.MAX_VALUE);

  static final int MOST_LINES = 80;
  private static final int MOST_LEVELS = 24;
  private static final int WIDTH = 10;

  /** The whole tree if it fits on a screen or two, or else as many levels as do. */
  public static Folding toFit(CallTree tree) {
    if (CallTree.count(tree.roots()) <= MOST_LINES) {
      return NONE;
    }
    int depth = 1;
    while (depth < MOST_LEVELS
        && new TraceText(tree, new Folding(depth + 1, WIDTH)).lines() <= MOST_LINES) {
      depth++;
    }
    return new Folding(depth, WIDTH);
  }

  /** The same width, down to another depth. */
  public Folding atDepth(int levels) {
    return new Folding(levels, width);
  }
}

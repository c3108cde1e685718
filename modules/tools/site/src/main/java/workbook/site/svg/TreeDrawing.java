package workbook.site.svg;

import java.util.ArrayList;
import java.util.List;

/**
 * A tidy layout of a tree: subtrees are pushed together until their outlines meet, and each parent
 * is centred on its children. A tree with many leaves fits a page better {@link #rightwards}.
 */
public final class TreeDrawing {
  private static final double LINE_HEIGHT = 20;
  private static final double PADDING = 5;
  private static final double SIBLING_GAP = 6;
  private static final double LEVEL_GAP = 28;
  private static final double MARGIN = 12;

  /** What a subtree occupies across one level, measured from the centre of its root. */
  private record Span(double from, double to) {}

  /** A subtree with its children's offsets from its root, and its span at each level. */
  private record Placed(Tree tree, List<Placed> children, List<Double> offsets, List<Span> spans) {}

  private final boolean downwards;
  private final List<Double> levelSizes = new ArrayList<>();
  private final Placed root;

  private TreeDrawing(Tree tree, boolean downwards) {
    this.downwards = downwards;
    this.root = place(tree, 0);
  }

  /** Lays a tree out with its root at the top. */
  public static TreeDrawing downwards(Tree tree) {
    return new TreeDrawing(tree, true);
  }

  /** Lays a tree out with its root at the left. */
  public static TreeDrawing rightwards(Tree tree) {
    return new TreeDrawing(tree, false);
  }

  /** Returns the width of the drawing, without margins. */
  public double width() {
    return downwards ? breadth() : length();
  }

  /** Returns the height of the drawing, without margins. */
  public double height() {
    return downwards ? length() : breadth();
  }

  /** Returns how far the centre of a level is from the root's edge; the root is at depth 0. */
  public double level(int depth) {
    double start = levelSizes.stream().limit(depth).mapToDouble(size -> size + LEVEL_GAP).sum();
    return start + levelSizes.get(depth) / 2;
  }

  /** Draws the tree with its top left corner at (x, y). */
  public void drawOn(Svg svg, double x, double y) {
    draw(svg, root, 0, -first(), x, y);
  }

  /** Draws the tree on a canvas that just fits it. */
  public Svg toSvg(String title) {
    Svg svg = new Svg(width() + 2 * MARGIN, height() + 2 * MARGIN, title);
    drawOn(svg, MARGIN, MARGIN);
    return svg;
  }

  private Placed place(Tree tree, int depth) {
    if (depth == levelSizes.size()) {
      levelSizes.add(0.0);
    }
    levelSizes.set(depth, Math.max(levelSizes.get(depth), along(tree)));
    List<Placed> children = tree.children().stream().map(child -> place(child, depth + 1)).toList();
    List<Span> spans = new ArrayList<>();
    List<Double> offsets = new ArrayList<>();
    children.forEach(child -> offsets.add(append(spans, child.spans())));
    double centre = offsets.isEmpty() ? 0 : offsets.get(offsets.size() - 1) / 2;
    offsets.replaceAll(offset -> offset - centre);
    spans.replaceAll(span -> new Span(span.from() - centre, span.to() - centre));
    spans.add(0, new Span(-across(tree) / 2, across(tree) / 2));
    return new Placed(tree, children, offsets, spans);
  }

  /** Extends an outline by the next subtree, as near as it fits, and returns that offset. */
  private static double append(List<Span> outline, List<Span> next) {
    double offset = 0;
    for (int i = 0; i < Math.min(outline.size(), next.size()); i++) {
      offset = Math.max(offset, outline.get(i).to() + SIBLING_GAP - next.get(i).from());
    }
    for (int i = 0; i < next.size(); i++) {
      if (i < outline.size()) {
        outline.set(i, new Span(outline.get(i).from(), next.get(i).to() + offset));
      } else {
        outline.add(new Span(next.get(i).from() + offset, next.get(i).to() + offset));
      }
    }
    return offset;
  }

  private void draw(Svg svg, Placed node, int depth, double position, double left, double top) {
    double edge = level(depth) + along(node.tree()) / 2;
    for (int i = 0; i < node.children().size(); i++) {
      Placed child = node.children().get(i);
      double to = position + node.offsets().get(i);
      double childEdge = level(depth + 1) - along(child.tree()) / 2;
      if (downwards) {
        svg.line(left + position, top + edge, left + to, top + childEdge, Ink.GREY).width(1);
      } else {
        svg.line(left + edge, top + position, left + childEdge, top + to, Ink.GREY).width(1);
      }
      draw(svg, child, depth + 1, to, left, top);
    }
    double x = left + (downwards ? position : level(depth));
    double y = top + (downwards ? level(depth) : position);
    drawBox(svg, node.tree(), x, y);
  }

  private static void drawBox(Svg svg, Tree tree, double x, double y) {
    double width = boxWidth(tree);
    double height = boxHeight(tree);
    svg.rect(x - width / 2, y - height / 2, width, height, tree.ink()).rounded(5);
    List<String> lines = tree.label().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      svg.text(x, y + (i - (lines.size() - 1) / 2.0) * LINE_HEIGHT, lines.get(i));
    }
  }

  private double first() {
    return root.spans().stream().mapToDouble(Span::from).min().orElseThrow();
  }

  private double breadth() {
    return root.spans().stream().mapToDouble(Span::to).max().orElseThrow() - first();
  }

  private double length() {
    int deepest = levelSizes.size() - 1;
    return level(deepest) + levelSizes.get(deepest) / 2;
  }

  private double across(Tree tree) {
    return downwards ? boxWidth(tree) : boxHeight(tree);
  }

  private double along(Tree tree) {
    return downwards ? boxHeight(tree) : boxWidth(tree);
  }

  private static double boxWidth(Tree tree) {
    return tree.label().lines().mapToDouble(Svg::widthOf).max().orElse(0) + 2 * PADDING;
  }

  private static double boxHeight(Tree tree) {
    return Math.max(1, tree.label().lines().count()) * LINE_HEIGHT + PADDING;
  }
}

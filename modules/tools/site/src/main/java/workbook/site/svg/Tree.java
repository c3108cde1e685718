package workbook.site.svg;

import java.util.List;

/**
 * A tree of labelled boxes, to be laid out by {@link TreeDrawing}.
 *
 * @param label the text in the root's box; it may have several lines
 * @param ink the colour of the root's box
 * @param children the subtrees, in the order in which they are drawn
 */
public record Tree(String label, Ink ink, List<Tree> children) {
  /** Copies the list of children. */
  public Tree {
    children = List.copyOf(children);
  }

  /** Returns a tree with these subtrees, or a leaf if there are none. */
  public static Tree of(String label, Ink ink, Tree... children) {
    return new Tree(label, ink, List.of(children));
  }
}

package multiplication;

import java.util.ArrayList;
import java.util.List;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;

/** The calls that a squaring method really made, and what each returned. */
record SquaringTree(Natural argument, Natural square, List<SquaringTree> children) {
  static SquaringTree of(RecursiveSquarer method, String number) {
    return of(method, Natural.parse(number));
  }

  private static SquaringTree of(RecursiveSquarer method, Natural a) {
    List<SquaringTree> children = new ArrayList<>();
    Natural square =
        method.square(
            a,
            part -> {
              SquaringTree child = of(method, part);
              children.add(child);
              return child.square();
            });
    return new SquaringTree(a, square, children);
  }

  /** Returns the method that drops trailing zeros before each call of the given one. */
  static RecursiveSquarer strippingZeros(RecursiveSquarer method) {
    return (a, smaller) -> {
      int zeros = 0;
      while (zeros < a.length() - 1 && a.digit(zeros) == 0) {
        zeros++;
      }
      return method.square(a.high(zeros), smaller).shift(2 * zeros);
    };
  }

  int calls() {
    return 1 + children.stream().mapToInt(SquaringTree::calls).sum();
  }
}

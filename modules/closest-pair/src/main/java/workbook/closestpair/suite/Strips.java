package workbook.closestpair.suite;

import static workbook.closestpair.Point.LIMIT;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import workbook.closestpair.Point;

/** Families of strips of any size, each of which keeps the promises that a scan relies on. */
final class Strips {
  private Strips() {}

  /** Two columns, more than δ apart. */
  static Strip ladder(int n, Random random) {
    int delta = LIMIT / n;
    return strip(n, i -> new Point(side(i) * (delta - 1 - random.nextInt(9)), i / 2 * delta));
  }

  /** The points belong to the two sides in turn. */
  static Strip verticalLine(int n, Random random) {
    int delta = LIMIT / n;
    return strip(n, i -> new Point(0, i * (3 * delta / 4) + random.nextInt(delta / 4)));
  }

  /** Each side zigzags between the line and its edge. */
  static Strip packed(int n, Random random) {
    int delta = LIMIT / n;
    return strip(
        n,
        i -> {
          boolean outer = (i / 2 + i) % 2 == 0;
          int offset = random.nextInt(delta / 20) + 1;
          return new Point(side(i) * (outer ? delta - offset : offset), i / 2 * (delta / 2 + 1));
        });
  }

  private static int side(int i) {
    return i % 2 == 0 ? -1 : 1;
  }

  private static Strip strip(int n, IntFunction<Point> point) {
    long delta = LIMIT / n;
    return new Strip(IntStream.range(0, n).mapToObj(point).toList(), 0, delta * delta);
  }
}

package workbook.closestpair.suite;

import java.util.List;
import java.util.regex.Pattern;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;
import workbook.harness.BadInput;
import workbook.harness.notation.Display;
import workbook.harness.notation.Numbers;

/** Points as {@code run} reads and prints them: {@code x y} or {@code x,y}, one a line. */
final class PointText {
  /** Spreadsheets write −50 as (50), and reading that as 50 would move the point. */
  private static final Pattern BRACKETED = Pattern.compile("\\(\\d+\\)");

  private PointText() {}

  static Point point(String line) {
    if (BRACKETED.matcher(line).find()) {
      throw new BadInput(
          Display.of(line) + " has a number in brackets. Write a negative one with a minus sign.");
    }
    List<Integer> numbers = Numbers.toList(line, PointText::coordinate);
    if (numbers.size() != 2) {
      throw new BadInput(
          Display.of(line) + " is not a point. Write one point a line, as x y or as x,y.");
    }
    return new Point(numbers.get(0), numbers.get(1));
  }

  static int coordinate(String text) {
    long value = Numbers.toLong(text);
    if (value < -Point.LIMIT || value > Point.LIMIT) {
      throw new BadInput(value + " is not between -" + Point.LIMIT + " and " + Point.LIMIT + ".");
    }
    return (int) value;
  }

  static String of(Point point) {
    return point.x() + " " + point.y();
  }

  static String of(Pair pair) {
    return of(pair.first()) + "\n" + of(pair.second());
  }
}

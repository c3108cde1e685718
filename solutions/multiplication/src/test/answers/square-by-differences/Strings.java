// passed: cuts the number as text, and makes its calls in another order.
package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

public class SquareByDifferences implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    String text = a.toString();
    int base = a.base();
    System.out.println("squaring " + text);
    if (text.length() == 1) {
      return new Schoolbook().multiply(a, a);
    }
    Natural high = Natural.parse(text.substring(0, text.length() / 2), base);
    Natural low = Natural.parse(text.substring(text.length() / 2), base);
    Natural d = smaller.square(high.compareTo(low) < 0 ? low.subtract(high) : high.subtract(low));
    Natural l = smaller.square(low);
    Natural h = smaller.square(high);
    String zeros = "0".repeat((text.length() + 1) / 2);
    return Natural.parse(h + zeros + zeros, base)
        .add(Natural.parse(h.add(l).subtract(d) + zeros, base))
        .add(l);
  }
}

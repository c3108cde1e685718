package workbook.multiplication.suite;

import org.junit.jupiter.api.Test;
import workbook.harness.Cost;
import workbook.harness.Statement;

/** States and grades karatsuba. */
@Statement(
    id = "karatsuba",
    title = "Karatsuba's method",
    chapter = "02-karatsuba.md",
    bound = "O(n^log₂3) steps, where log₂3 ≈ 1.585",
    task =
        """
        Return x · y from three products of half the size. With x = aB^m + b and y = cB^m + d, they
        are ac, bd and (a + b)(c + d). The base case may be any length from 1 to 1,000 digits, and
        may call your `Schoolbook`.

        Example: for 2113 × 3121 they are 21 × 31, 13 × 21 and 34 × 52.
        """
            + ProductSuite.OPERANDS,
    hints = {
      "The product needs the sum ad + bc, but never ad or bc alone.",
      "Multiply out (a + b)(c + d). Two of its four terms are products that you need anyway.",
      "Let m be half the longer length, rounded up, and cut both operands there with high(m) and"
          + " low(m). Recurse three times. The middle term is (a + b)(c + d) − ac − bd. Return ac"
          + " shifted by 2m, plus the middle term shifted by m, plus bd."
    })
public class KaratsubaSuite extends MultiplierSuite {
  @Test
  @Cost(name = "grows like n^1.585", points = 5)
  void cost() {
    verifySubquadratic(
        steps(THREE_HALVES).sizes(256, 4_096).ceiling(15_000), randomDigits(10), allNines(10));
    checkLongUnequalOperands();
  }
}

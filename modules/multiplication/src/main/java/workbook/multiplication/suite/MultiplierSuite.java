package workbook.multiplication.suite;

import java.util.List;
import workbook.harness.notation.Arguments;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

/** The suites whose answers multiply with no callback, and so are graded on their growth. */
abstract class MultiplierSuite extends ProductSuite<Multiplier> {
  @Override
  final Natural multiply(Natural x, Natural y) {
    return answer().multiply(x, y);
  }

  @Override
  protected Object run(Multiplier answer, Arguments arguments) {
    List<Natural> operands = operands(arguments, "x", "y");
    return answer.multiply(operands.get(0), operands.get(1));
  }
}

package workbook.recurrences.suite;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.harness.BadInput;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.notation.Display;
import workbook.harness.notation.Notation;
import workbook.harness.notation.Numbers;
import workbook.recurrences.Fraction;

/** Counting steps, dividing and conquering, and solving the recurrences that result. */
public final class RecurrencesTopic implements Topic {
  private static final Pattern RATIO = Pattern.compile("([^/]+)/([^/]+)");
  private static final Pattern DECIMAL = Pattern.compile("-?\\d*\\.\\d{1,9}");

  @Override
  public String id() {
    return "recurrences";
  }

  @Override
  public String title() {
    return "Growth and recurrences";
  }

  @Override
  public int position() {
    return 1;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        BinarySearchSuite.class,
        MergeSortSuite.class,
        MaxProfitSuite.class,
        MaxProfitLinearSuite.class,
        MasterTheoremSuite.class);
  }

  @Override
  public Notation notation() {
    return Notation.standard().reading(Fraction.class, RecurrencesTopic::toFraction);
  }

  private static Fraction toFraction(String typed) {
    String text = typed.strip();
    try {
      Matcher ratio = RATIO.matcher(text);
      if (ratio.matches()) {
        return new Fraction(Numbers.toInt(ratio.group(1)), Numbers.toInt(ratio.group(2)));
      }
      if (DECIMAL.matcher(text).matches()) {
        BigDecimal decimal = new BigDecimal(text);
        return new Fraction(
            decimal.unscaledValue().intValueExact(),
            BigDecimal.TEN.pow(decimal.scale()).intValueExact());
      }
      return Fraction.of(Numbers.toInt(text));
    } catch (BadInput | IllegalArgumentException | ArithmeticException e) {
      throw new BadInput(
          Display.of(text)
              + " is not a number such as 2, 1.5 or 3/2, with at most nine digits a part and a"
              + " positive denominator.",
          e);
    }
  }
}

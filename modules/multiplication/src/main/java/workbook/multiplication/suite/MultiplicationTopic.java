package workbook.multiplication.suite;

import java.util.List;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.experiment.Experiment;
import workbook.harness.notation.Notation;
import workbook.multiplication.Difference;
import workbook.multiplication.MatrixMultiplier;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SquareTable;
import workbook.multiplication.Squarer;
import workbook.multiplication.Subtractor;

/** Multiplying and squaring long numbers, and multiplying matrices. */
public final class MultiplicationTopic implements Topic {
  @Override
  public String id() {
    return "multiplication";
  }

  @Override
  public String title() {
    return "Multiplication and squaring";
  }

  @Override
  public int position() {
    return 2;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        SchoolbookSuite.class,
        FourWaySplitSuite.class,
        KaratsubaSuite.class,
        KaratsubaSubtractiveSuite.class,
        Toom3Suite.class,
        StrassenSuite.class,
        FftMultiplySuite.class,
        AbsoluteDifferenceSuite.class,
        SquareByDifferencesSuite.class,
        ProductFromSquaresSuite.class,
        SquareInPlaceSuite.class,
        SquarePrunedSuite.class,
        SquareBalancedSuite.class,
        SquareShortcutsSuite.class,
        SquareCombinedSuite.class,
        SquareMemoSuite.class);
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(new CrossoverExperiment(), new SquaringExperiment());
  }

  /** The user types no callback. Where one stands for recursion, the suite leads it back. */
  @Override
  public Notation notation() {
    return Notation.standard()
        .reading(Natural.class, Numerals::read)
        .printing(Natural.class, Numerals::print)
        .printing(Difference.class, d -> Numerals.print(d.magnitude()) + " " + d.sign())
        .supplying(Multiplier.class, () -> Oracle::product)
        .supplying(MatrixMultiplier.class, () -> Oracle::product)
        .supplying(Squarer.class, () -> a -> Oracle.product(a, a))
        .supplying(Subtractor.class, ColumnSubtractor::new)
        .supplying(SquareTable.class, SquareTables::byIndex);
  }
}

package workbook.multiplication;

/** A way to find the distance between two natural numbers. */
@FunctionalInterface
public interface DifferenceFinder {
  /** Returns |a − b| and the sign of a − b, leaving every subtraction to {@code subtractor}. */
  Difference difference(Natural a, Natural b, Subtractor subtractor);
}

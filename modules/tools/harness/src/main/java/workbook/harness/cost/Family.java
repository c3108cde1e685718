package workbook.harness.cost;

import java.util.Random;

/** A kind of input that comes in any size. */
@FunctionalInterface
public interface Family {
  /** Makes the input of size {@code n}, calls the answer on it, and checks the result. */
  void run(int n, Random random);
}

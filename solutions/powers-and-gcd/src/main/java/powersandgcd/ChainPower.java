package powersandgcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import workbook.powersandgcd.ChainEvaluator;

/**
 * Computes a power by keeping x to each exponent of the chain. A chain of r steps takes r
 * multiplications, O(r² log r) other work and r + 1 stored powers.
 */
public final class ChainPower implements ChainEvaluator {
  @Override
  public <T> T power(T x, long[] chain, BinaryOperator<T> multiply) {
    List<T> powers = new ArrayList<>();
    powers.add(x);
    for (int i = 1; i < chain.length; i++) {
      // Invariant: powers.get(j) is x to the power chain[j], for every j < i.
      Summands step = summands(chain, i);
      powers.add(multiply.apply(powers.get(step.j()), powers.get(step.k())));
    }
    return powers.get(chain.length - 1);
  }

  /** Two places of a chain whose numbers add up to a later one. */
  private record Summands(int j, int k) {}

  private static Summands summands(long[] chain, int i) {
    for (int j = i - 1; j >= 0; j--) {
      int k = Arrays.binarySearch(chain, 0, i, chain[i] - chain[j]);
      if (k >= 0) {
        return new Summands(j, k);
      }
    }
    throw new IllegalArgumentException(chain[i] + " is not a sum of earlier numbers");
  }
}

package workbook.powersandgcd.suite;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The definition of an addition chain, as a test. */
final class Chains {
  private Chains() {}

  /** Why the numbers are not an addition chain for n, if they are not. */
  static Optional<String> fault(long[] chain, long n) {
    if (chain.length == 0 || chain[0] != 1) {
      return Optional.of("a chain starts at 1");
    }
    Set<Long> earlier = new HashSet<>(Set.of(1L));
    for (int i = 1; i < chain.length; i++) {
      if (chain[i] <= chain[i - 1]) {
        return Optional.of("a chain increases, and " + chain[i] + " follows " + chain[i - 1]);
      }
      if (!isSum(chain, i, earlier)) {
        return Optional.of(chain[i] + " is not the sum of two earlier numbers");
      }
      earlier.add(chain[i]);
    }
    return chain[chain.length - 1] == n ? Optional.empty() : Optional.of("it must end at " + n);
  }

  private static boolean isSum(long[] chain, int i, Set<Long> earlier) {
    for (int j = i - 1; j >= 0; j--) {
      if (earlier.contains(chain[i] - chain[j])) {
        return true;
      }
    }
    return false;
  }

  /** λ(n), the number of bits after the first. */
  static int lambda(long n) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
  }
}

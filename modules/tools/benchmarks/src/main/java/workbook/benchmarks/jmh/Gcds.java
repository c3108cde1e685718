package workbook.benchmarks.jmh;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import powersandgcd.BinaryGcd;
import workbook.powersandgcd.Gcd;

/** Greatest common divisors of random 63-bit pairs, too many for a branch predictor to learn. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Gcds.PAIRS)
public class Gcds {
  static final int PAIRS = 20_000;

  private final long[] numbers = new Random(1).longs(2L * PAIRS).map(n -> n >>> 1).toArray();

  @Setup
  public void check() {
    Fixture.requireEqual(Arrays.toString(binaryGcd()), Arrays.toString(commonsGcd()));
  }

  @Benchmark
  public long[] binaryGcd() {
    return ofEachPair(new BinaryGcd());
  }

  @Benchmark
  public long[] commonsGcd() {
    return ofEachPair(ArithmeticUtils::gcd);
  }

  private long[] ofEachPair(Gcd method) {
    long[] divisors = new long[PAIRS];
    for (int i = 0; i < PAIRS; i++) {
      divisors[i] = method.gcd(numbers[2 * i], numbers[2 * i + 1]);
    }
    return divisors;
  }
}

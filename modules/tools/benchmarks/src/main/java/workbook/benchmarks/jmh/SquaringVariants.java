package workbook.benchmarks.jmh;

import java.math.BigInteger;
import multiplication.SquareByDifferences;
import multiplication.SquareCombined;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import workbook.multiplication.Natural;

/** Squaring by differences, plain and with every rule. */
@State(Scope.Benchmark)
public class SquaringVariants {
  private final Natural number = Natural.parse(Fixture.number(10_000));

  @Setup
  public void check() {
    Fixture.requireEqual(combined(), plain());
    Fixture.requireEqual(plain().toString(), new BigInteger(number.toString()).pow(2).toString());
  }

  @Benchmark
  public Natural combined() {
    return new SquareCombined().recursing().square(number);
  }

  @Benchmark
  public Natural plain() {
    return new SquareByDifferences().recursing().square(number);
  }
}

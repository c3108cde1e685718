package workbook.benchmarks.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import stringmatching.ReplaceKmp;

/** Replacing in the naive method's worst case, and in text with about English's letter mix. */
@State(Scope.Benchmark)
public class Replacing {
  private final String run = "a".repeat(1_000_000);
  private final String almostRun = "a".repeat(1_000) + "b";
  private final String prose =
      Fixture.text("         eeeeetttaaaoooiiinnnssshhhrrddllcumwfgypbvk", 1_000_000, 1);

  @Setup
  public void check() {
    Fixture.requireEqual(kmpHard(), stringHard());
    Fixture.requireEqual(kmpOrdinary(), stringOrdinary());
  }

  @Benchmark
  public String kmpHard() {
    return new ReplaceKmp().replace(run, almostRun, "x");
  }

  @Benchmark
  public String stringHard() {
    return run.replace(almostRun, "x");
  }

  @Benchmark
  public String kmpOrdinary() {
    return new ReplaceKmp().replace(prose, "the", "a");
  }

  @Benchmark
  public String stringOrdinary() {
    return prose.replace("the", "a");
  }
}

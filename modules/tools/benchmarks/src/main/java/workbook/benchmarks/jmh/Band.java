package workbook.benchmarks.jmh;

import editdistance.EditDistanceBanded;
import java.util.Random;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Two strings of 100,000 letters that are within the limit, so that neither side stops early. */
@State(Scope.Benchmark)
public class Band {
  private static final int LIMIT = 100;

  private final String a = Fixture.text("ACGT", 100_000, 1);
  private final String b = mutated(a);

  @Setup
  public void check() {
    Fixture.requireEqual(banded(), commonsBanded());
  }

  @Benchmark
  public int banded() {
    return new EditDistanceBanded().distance(a, b, LIMIT);
  }

  @Benchmark
  public int commonsBanded() {
    return new LevenshteinDistance(LIMIT).apply(a, b);
  }

  private static String mutated(String text) {
    Random random = new Random(2);
    StringBuilder copy = new StringBuilder(text);
    for (int edits = 0; edits < LIMIT - 10; edits += 2) {
      copy.deleteCharAt(random.nextInt(copy.length())).insert(random.nextInt(copy.length()), 'A');
    }
    return copy.toString();
  }
}

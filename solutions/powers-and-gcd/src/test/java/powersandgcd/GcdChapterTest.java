package powersandgcd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;

class GcdChapterTest {
  private final Chapter chapter = Chapter.of("powers-and-gcd", "04-greatest-common-divisors.md");

  @Test
  void euclidRowByRow() {
    divisions(1980, 1512).forEach(chapter::assertRow);
    chapter.assertShows("\\gcd(1980, 1512) = \\gcd(36, 0) = %d", new EuclidGcd().gcd(1980, 1512));
  }

  @Test
  void steinRowByRow() {
    subtractions(1980, 1512).forEach(chapter::assertRow);
    chapter.assertShows("the gcd is 4 \\cdot 9 = %d", new BinaryGcd().gcd(1980, 1512));
  }

  @Test
  void roundsOnChosenInputs() {
    long smaller = 1;
    long larger = 1;
    while (smaller <= Long.MAX_VALUE - larger) {
      larger += smaller;
      smaller = larger - smaller;
    }
    assertRounds("1980 and 1512", 1980, 1512);
    assertRounds("the largest Fibonacci neighbours in a long", larger, smaller);
    assertRounds("2⁶³ − 1 and 1", Long.MAX_VALUE, 1);
    chapter.assertShows("take %d divisions", divisions(larger, smaller).size());
  }

  @Test
  void roundsOnAverage() {
    Random random = new Random(1);
    int pairs = 10_000;
    double euclid = 0;
    double stein = 0;
    for (int i = 0; i < pairs; i++) {
      long a = random.nextLong() >>> 1;
      long b = random.nextLong() >>> 1;
      euclid += divisions(Math.max(a, b), Math.min(a, b)).size();
      stein += subtractions(a, b).size();
    }
    chapter.assertRow(
        "random 63-bit numbers, on average", Math.round(euclid / pairs), Math.round(stein / pairs));
  }

  @Test
  void subtractingWithoutHalving() {
    // Each quotient is that many subtractions, and the loop stops one short of zero.
    long quotients =
        divisions(Integer.MAX_VALUE, 2).stream().mapToLong(row -> row.get(0) / row.get(1)).sum();
    chapter.assertShows("needs %d subtractions", quotients - 1);
  }

  @Test
  void aProductThatWrapsToZero() {
    long a = 3L << 40;
    long b = 9L << 30;
    assertEquals(0, a * b);
    assertEquals(3L << 30, new BinaryGcd().gcd(a, b));
    chapter.assertShows("run binary-gcd %d %d", a, b);
  }

  private void assertRounds(String input, long a, long b) {
    chapter.assertRow(input, divisions(a, b).size(), subtractions(a, b).size());
  }

  /** Euclid's rounds as rows of a, b and the remainder. */
  static List<List<Long>> divisions(long a, long b) {
    List<List<Long>> rows = new ArrayList<>();
    if (b != 0) {
      rows.add(List.of(a, b, a % b));
      rows.addAll(divisions(b, a % b));
    }
    return rows;
  }

  /** Stein's rounds as rows of the larger, the smaller, the difference and its odd part. */
  private static List<List<Long>> subtractions(long a, long b) {
    long larger = Math.max(oddPart(a), oddPart(b));
    long smaller = Math.min(oddPart(a), oddPart(b));
    List<List<Long>> rows = new ArrayList<>();
    if (larger != smaller) {
      rows.add(List.of(larger, smaller, larger - smaller, oddPart(larger - smaller)));
      rows.addAll(subtractions(larger - smaller, smaller));
    }
    return rows;
  }

  private static long oddPart(long value) {
    return value >> Long.numberOfTrailingZeros(value);
  }
}

package workbook.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceIT {
  @TempDir Path home;

  @Test
  void showsTheCallsOfTheStudentsOwnAnswer() throws IOException {
    gcd("return b == 0 ? Math.abs(a) : gcd(b, a % b);");
    String out = Jar.in(home).run("trace", "euclid-gcd", "--dir", ".", "-12", "18").exits(0).out();
    assertEquals(
        """
        steps  call
        gcd(-12, 18) → 6
        └─ gcd(18, -12) → 6
           └─ gcd(-12, 6) → 6
              └─ gcd(6, 0) → 6

        N steps, 4 calls.
        Result: 6
        """,
        out.replaceAll("(?m)^ +\\d+  ", "").replaceAll("\\d+ steps", "N steps"));
  }

  @Test
  void foldsALargeTree() throws IOException {
    Files.writeString(
        home.resolve("values.txt"),
        IntStream.range(0, 5000).mapToObj(i -> -i + "\r\n").collect(Collectors.joining()));
    Jar.Ran ran = Jar.in(home).run("trace", "count-inversions", "--solution", "@values.txt");
    ran.exits(0).prints("shown. --depth N").prints("Result: 12497500");
    assertTrue(ran.out().lines().count() < 90, ran.out());
  }

  @Test
  void showsHowEndlessRecursionBegan() throws IOException {
    gcd("return gcd(b, a);");
    Jar.Ran ran = Jar.in(home).run("trace", "euclid-gcd", "--dir", ".", "12", "18");
    ran.exits(1).prints("└─ gcd(18, 12)").says("was stopped");
    assertTrue(ran.out().lines().count() < 90, ran.out());
  }

  private void gcd(String body) throws IOException {
    Files.writeString(
        home.resolve("EuclidGcd.java"),
        """
        package powersandgcd;
        public class EuclidGcd implements workbook.powersandgcd.Gcd {
          public long gcd(long a, long b) { %s }
        }
        """
            .formatted(body));
  }
}

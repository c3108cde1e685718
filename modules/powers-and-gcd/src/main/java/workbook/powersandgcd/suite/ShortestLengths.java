package workbook.powersandgcd.suite;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The known lengths l(1), l(2) and so on: sequence A003313 of the OEIS. It holds no chains. */
final class ShortestLengths {
  static final int LARGEST = 2048;

  private static final int[] LENGTHS = read();

  private ShortestLengths() {}

  static int of(long n) {
    return LENGTHS[(int) n - 1];
  }

  private static int[] read() {
    try (InputStream in = ShortestLengths.class.getResourceAsStream("shortest-lengths.txt")) {
      String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      return Arrays.stream(text.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

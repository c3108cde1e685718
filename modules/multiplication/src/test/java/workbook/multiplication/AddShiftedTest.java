package workbook.multiplication;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.multiplication.suite.Numbers;
import workbook.multiplication.suite.Oracle;

class AddShiftedTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 10})
  void agreesWithBigIntegerWhateverTheOverlap(int base) {
    Random random = new Random(1);
    for (int trial = 0; trial < 2_000; trial++) {
      Natural x = Numbers.runs(1 + random.nextInt(12), base, random).low(random.nextInt(13));
      Natural y = Numbers.runs(1 + random.nextInt(12), base, random).low(random.nextInt(13));
      int places = random.nextInt(15);
      BigInteger shifted = Oracle.toBigInteger(y).multiply(BigInteger.valueOf(base).pow(places));
      assertEquals(
          Oracle.toNatural(Oracle.toBigInteger(x).add(shifted), base), x.addShifted(y, places));
    }
  }
}

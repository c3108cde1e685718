package workbook.multiplication;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import workbook.multiplication.suite.Numbers;
import workbook.multiplication.suite.Oracle;

class NaturalTest {
  private final Random random = new Random(1);

  @Test
  void arithmeticAgreesWithBigInteger() {
    for (int trial = 0; trial < 4000; trial++) {
      int base = trial % 2 == 0 ? 2 : 10;
      Natural x = any(base);
      Natural y = any(base);
      int m = random.nextInt(25);
      int small = random.nextBoolean() ? Natural.MAX_SMALL : 1 + random.nextInt(20);
      BigInteger weight = BigInteger.valueOf(base).pow(m);

      assertValue(value(x).add(value(y)), x.add(y));
      assertValue(value(x), x.add(y).subtract(y));
      assertValue(value(x).multiply(weight), x.shift(m));
      assertValue(value(x).mod(weight), x.low(m));
      assertValue(value(x).divide(weight), x.high(m));
      assertValue(value(x).multiply(BigInteger.valueOf(small)), x.times(small));
      assertValue(value(x), x.times(small).divideExactly(small));
      assertEquals(value(x).compareTo(value(y)), x.compareTo(y));
    }
  }

  @Test
  void leadingZerosAreDropped() {
    Natural low = Natural.parse("12045").low(3);
    assertArrayEquals(new int[] {5, 4}, low.toDigits());
    assertEquals(0, low.digit(3));
    assertEquals(Natural.parse("0045"), low);
    assertEquals(Natural.of(45, 10).hashCode(), low.hashCode());
  }

  @Test
  void zeroIsOneDigit() {
    Natural zero = Natural.ofDigits(new int[0], 2);
    assertTrue(zero.isZero());
    assertEquals(1, zero.shift(5).length());
    assertEquals(zero, Natural.of(5, 2).times(0));
    assertNotEquals(zero, Natural.zero(10));
  }

  @Test
  void arraysAreNotShared() {
    int[] digits = {3, 2, 1};
    Natural number = Natural.ofDigits(digits, 10);
    digits[0] = 9;
    number.toDigits()[1] = 9;
    assertEquals("123", number.toString());
  }

  @Test
  void refusesWhatIsNotANaturalNumber() {
    Natural seven = Natural.of(7, 10);
    assertThrows(ArithmeticException.class, () -> seven.subtract(Natural.of(8, 10)));
    assertThrows(ArithmeticException.class, () -> seven.divideExactly(2));
    assertThrows(IllegalArgumentException.class, () -> seven.add(Natural.of(7, 2)));
    assertThrows(IllegalArgumentException.class, () -> seven.shift(-1));
    assertThrows(IllegalArgumentException.class, () -> Natural.of(-1, 10));
    assertThrows(IllegalArgumentException.class, () -> Natural.of(1, 16));
    assertThrows(IllegalArgumentException.class, () -> Natural.ofDigits(new int[] {10}, 10));
    assertThrows(NumberFormatException.class, () -> Natural.parse("102", 2));
    assertThrows(NumberFormatException.class, () -> Natural.parse(""));
  }

  @Test
  void theOracleKnowsAProductFromANearMiss() {
    Natural x = Numbers.random(3000, 10, random);
    Natural y = Numbers.runs(1234, 10, random);
    Natural product = Oracle.product(x, y);
    assertValue(value(x).multiply(value(y)), product);
    assertTrue(Oracle.isProduct(x, y, product));
    assertFalse(Oracle.isProduct(x, y, product.add(Numbers.power(2000, 10))));
  }

  /** Low parts share their digits with a longer number, which no operation may let show. */
  private Natural any(int base) {
    Natural whole =
        random.nextBoolean() ? Numbers.runs(20, base, random) : Numbers.random(20, base, random);
    return whole.low(random.nextInt(21));
  }

  private static BigInteger value(Natural x) {
    return new BigInteger(x.toString(), x.base());
  }

  private static void assertValue(BigInteger expected, Natural actual) {
    assertEquals(expected.toString(actual.base()), actual.toString());
  }
}

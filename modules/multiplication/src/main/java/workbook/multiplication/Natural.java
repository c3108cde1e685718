package workbook.multiplication;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * An immutable whole number, zero or more, held as its digits in base 2 or 10.
 *
 * <p>Digit {@code i} has weight base<sup>i</sup>, so digit 0 is the last one written. There are no
 * leading zeros, except that zero itself is the one digit 0.
 *
 * <p>Every operation takes time linear in the digits that it reads and writes. Those with two
 * numbers throw {@link IllegalArgumentException} if their bases differ. There is no product of two
 * numbers here: that is your job.
 */
public final class Natural implements Comparable<Natural> {
  /** The largest factor or divisor that counts as small. */
  public static final int MAX_SMALL = 1_000_000;

  private final int base;

  /** Never changed, so numbers may share it. Cells from {@code length} on are not part of this. */
  private final byte[] digits;

  private final int length;

  private Natural(int base, byte[] digits, int cells) {
    int used = cells;
    while (used > 1 && digits[used - 1] == 0) {
      used--;
    }
    this.base = base;
    this.digits = used == 0 ? new byte[1] : digits;
    this.length = used == 0 ? 1 : used;
  }

  /** Returns zero in the given base. */
  public static Natural zero(int base) {
    return of(0, base);
  }

  /** Returns {@code value}, which must not be negative, in the given base. */
  public static Natural of(long value, int base) {
    requireBase(base);
    if (value < 0) {
      throw new IllegalArgumentException("a Natural cannot be negative: " + value);
    }
    int count = 1;
    for (long rest = value; rest >= base; rest /= base) {
      count++;
    }
    byte[] digits = new byte[count];
    long rest = value;
    for (int i = 0; i < count; i++) {
      digits[i] = (byte) (rest % base);
      rest /= base;
    }
    return new Natural(base, digits, count);
  }

  /**
   * Returns the number with these digits, least significant first: {@code {3, 2, 1, 0}} is 123.
   *
   * @throws IllegalArgumentException if a cell is not a digit of this base
   */
  public static Natural ofDigits(int[] digits, int base) {
    requireBase(base);
    byte[] copy = new byte[digits.length];
    for (int i = 0; i < copy.length; i++) {
      int digit = digits[i];
      if (digit < 0 || digit >= base) {
        throw new IllegalArgumentException(
            "cell " + i + " holds " + digit + ", which is not a digit in base " + base);
      }
      copy[i] = (byte) digit;
    }
    return new Natural(base, copy, copy.length);
  }

  /** Reads a decimal number. */
  public static Natural parse(String text) {
    return parse(text, 10);
  }

  /**
   * Reads digits written in the usual order, most significant first.
   *
   * @throws NumberFormatException if the text is empty or holds anything but digits of this base
   */
  public static Natural parse(String text, int base) {
    requireBase(base);
    int count = text.length();
    if (count == 0) {
      throw new NumberFormatException("a number needs at least one digit");
    }
    byte[] digits = new byte[count];
    for (int i = 0; i < count; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit >= base) {
        throw new NumberFormatException(
            "'" + text.charAt(i) + "' at position " + (i + 1) + " is not a digit in base " + base);
      }
      digits[count - 1 - i] = (byte) digit;
    }
    return new Natural(base, digits, count);
  }

  /** Returns 2 or 10. */
  public int base() {
    return base;
  }

  /** Returns the number of digits, which is at least 1. */
  public int length() {
    return length;
  }

  /** Returns the digit of weight base<sup>i</sup>, which is 0 from {@link #length()} on. */
  public int digit(int i) {
    return i < length ? digits[i] : 0;
  }

  /** Tells in constant time whether this is zero. */
  public boolean isZero() {
    return length == 1 && digits[0] == 0;
  }

  /** Returns a fresh array of the digits, least significant first: 123 gives {@code {3, 2, 1}}. */
  public int[] toDigits() {
    int[] copy = new int[length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = digits[i];
    }
    return copy;
  }

  /** Returns this + other. */
  public Natural add(Natural other) {
    return length < other.length ? other.addShifted(this, 0) : addShifted(other, 0);
  }

  /** Returns {@code add(other.shift(places))}, without making the shifted copy. */
  public Natural addShifted(Natural other, int places) {
    requireSameBase(other);
    requirePlaces(places);
    int end = places + other.length;
    byte[] sum = new byte[(length < end ? end : length) + 1];
    System.arraycopy(digits, 0, sum, 0, length);
    byte[] addend = other.digits;
    int radix = base;
    int carry = 0;
    for (int i = places; i < end; i++) {
      int column = sum[i] + addend[i - places] + carry;
      carry = column >= radix ? 1 : 0;
      sum[i] = (byte) (column - carry * radix);
    }
    if (carry != 0) {
      while (sum[end] == radix - 1) {
        sum[end++] = 0;
      }
      sum[end]++;
    }
    return new Natural(base, sum, sum.length);
  }

  /**
   * Returns this − other.
   *
   * @throws ArithmeticException if other is the larger
   */
  public Natural subtract(Natural other) {
    if (compareTo(other) < 0) {
      throw new ArithmeticException("subtract: the result would be negative");
    }
    byte[] difference = Arrays.copyOf(digits, length);
    byte[] subtrahend = other.digits;
    int end = other.length;
    int radix = base;
    int borrow = 0;
    for (int i = 0; i < end; i++) {
      int column = difference[i] - subtrahend[i] - borrow;
      borrow = column >>> 31;
      difference[i] = (byte) (column + borrow * radix);
    }
    if (borrow != 0) {
      while (difference[end] == 0) {
        difference[end++] = (byte) (radix - 1);
      }
      difference[end]--;
    }
    return new Natural(base, difference, length);
  }

  /** Returns this · base<sup>places</sup>: the same digits, followed by that many zeros. */
  public Natural shift(int places) {
    requirePlaces(places);
    if (places == 0 || isZero()) {
      return this;
    }
    byte[] shifted = new byte[length + places];
    System.arraycopy(digits, 0, shifted, places, length);
    return new Natural(base, shifted, shifted.length);
  }

  /** Returns the last m digits, this mod base<sup>m</sup>: for 12345 and m = 2, it is 45. */
  public Natural low(int m) {
    requirePlaces(m);
    return m >= length ? this : new Natural(base, digits, m);
  }

  /** Returns all but the last m digits, ⌊this / base<sup>m</sup>⌋: for 12345 and m = 2, 123. */
  public Natural high(int m) {
    requirePlaces(m);
    return m >= length
        ? new Natural(base, digits, 0)
        : new Natural(base, Arrays.copyOfRange(digits, m, length), length - m);
  }

  /** Returns this · factor, for a factor from 0 to {@link #MAX_SMALL}, such as a digit. */
  public Natural times(int factor) {
    requireSmall("factor", factor, 0);
    int cells = length;
    for (int rest = factor; rest > 0; rest /= base) {
      cells++;
    }
    byte[] product = new byte[cells];
    int carry = 0;
    for (int i = 0; i < cells; i++) {
      int column = i < length ? digits[i] * factor + carry : carry;
      // Dividing by a constant is several times faster than dividing by a field.
      carry = base == 2 ? column >> 1 : column / 10;
      product[i] = (byte) (column - carry * base);
    }
    return new Natural(base, product, cells);
  }

  /**
   * Returns this / divisor, for a divisor from 1 to {@link #MAX_SMALL}.
   *
   * @throws ArithmeticException if the division leaves a remainder
   */
  public Natural divideExactly(int divisor) {
    requireSmall("divisor", divisor, 1);
    byte[] quotient = new byte[length];
    int remainder = 0;
    for (int i = length - 1; i >= 0; i--) {
      int column = remainder * base + digits[i];
      quotient[i] = (byte) (column / divisor);
      remainder = column % divisor;
    }
    if (remainder != 0) {
      throw new ArithmeticException(
          "divideExactly: dividing by " + divisor + " leaves the remainder " + remainder);
    }
    return new Natural(base, quotient, length);
  }

  /** Compares by value, reading digits only as far as the first that differs. */
  @Override
  public int compareTo(Natural other) {
    requireSameBase(other);
    if (length != other.length) {
      return length < other.length ? -1 : 1;
    }
    for (int i = length - 1; i >= 0; i--) {
      if (digits[i] != other.digits[i]) {
        return digits[i] < other.digits[i] ? -1 : 1;
      }
    }
    return 0;
  }

  /** Two numbers are equal if they have the same base and the same value. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Natural other && base == other.base && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    int hash = base;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + digits[i];
    }
    return hash;
  }

  /** Returns the digits in this number's own base, most significant first. */
  @Override
  public String toString() {
    byte[] text = new byte[length];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) ('0' + digits[text.length - 1 - i]);
    }
    return new String(text, StandardCharsets.ISO_8859_1);
  }

  private void requireSameBase(Natural other) {
    if (base != other.base) {
      throw new IllegalArgumentException(
          "cannot combine a number in base " + base + " with one in base " + other.base);
    }
  }

  private static void requireBase(int base) {
    if (base != 2 && base != 10) {
      throw new IllegalArgumentException("the base must be 2 or 10, not " + base);
    }
  }

  private static void requirePlaces(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("a number of digits cannot be negative: " + places);
    }
  }

  private static void requireSmall(String name, int value, int least) {
    if (value < least || value > MAX_SMALL) {
      throw new IllegalArgumentException(
          "the " + name + " must be from " + least + " to " + MAX_SMALL + ", not " + value);
    }
  }
}

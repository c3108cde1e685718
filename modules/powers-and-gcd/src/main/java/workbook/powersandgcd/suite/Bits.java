package workbook.powersandgcd.suite;

import java.util.Random;
import workbook.harness.cost.Bound;

/** Numbers by their length in bits, which is the size that a logarithmic cost is measured in. */
final class Bits {
  /** The name of the size. */
  static final String SIZE = "bits";

  /** Logarithmic in the number, and so linear in its length. */
  static final Bound LINEAR = new Bound("the number of bits", bits -> bits);

  private Bits() {}

  static long allOnes(int bits) {
    return -1L >>> (Long.SIZE - bits);
  }

  static long random(int bits, Random random) {
    return (random.nextLong() & allOnes(bits)) | (1L << (bits - 1));
  }
}

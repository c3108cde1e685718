package workbook.multiplication.suite;

import java.util.random.RandomGenerator;
import workbook.multiplication.Natural;

/** The kinds of operand on which products are checked. */
enum Shape {
  RANDOM,
  NINES,
  RUNS,
  POWER;

  /** Returns a number of this shape with exactly n digits. */
  Natural of(int n, int base, RandomGenerator random) {
    return switch (this) {
      case RANDOM -> Numbers.random(n, base, random);
      case NINES -> Numbers.nines(n, base);
      case RUNS -> Numbers.runs(n, base, random);
      case POWER -> Numbers.power(n, base);
    };
  }

  /** Returns a number of n digits: random ones half of the time, and otherwise of any shape. */
  static Natural any(int n, int base, RandomGenerator random) {
    Shape shape = random.nextBoolean() ? RANDOM : values()[random.nextInt(values().length)];
    return shape.of(n, base, random);
  }
}

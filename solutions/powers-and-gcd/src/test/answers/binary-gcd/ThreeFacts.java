// passed: one recursive call for each fact, written with x % 2 and x / 2, and printing each.
package powersandgcd;

import workbook.powersandgcd.Gcd;

public final class BinaryGcd implements Gcd {
  @Override
  public long gcd(long a, long b) {
    System.out.println("gcd(" + a + ", " + b + ")");
    if (a == 0 || b == 0) {
      return Math.absExact(a + b);
    }
    if (a % 2 == 0) {
      return b % 2 == 0 ? Math.multiplyExact(2, gcd(a / 2, b / 2)) : gcd(a / 2, b);
    }
    if (b % 2 == 0) {
      return gcd(a, b / 2);
    }
    long x = Math.abs(a);
    long y = Math.abs(b);
    return gcd(Math.abs(x - y), Math.min(x, y));
  }
}

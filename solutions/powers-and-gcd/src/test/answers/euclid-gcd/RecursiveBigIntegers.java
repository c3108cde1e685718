// passed: avoids Long.MIN_VALUE by working in BigInteger, and prints every call.
package powersandgcd;

import java.math.BigInteger;
import workbook.powersandgcd.Gcd;

public final class EuclidGcd implements Gcd {
  @Override
  public long gcd(long a, long b) {
    return euclid(BigInteger.valueOf(a).abs(), BigInteger.valueOf(b).abs()).longValueExact();
  }

  private static BigInteger euclid(BigInteger a, BigInteger b) {
    System.out.println("gcd(" + a + ", " + b + ")");
    return b.signum() == 0 ? a : euclid(b, a.mod(b));
  }
}

// wrong-answer: the power is right, but it comes from the binary method.
package powersandgcd;

import java.util.function.BinaryOperator;
import workbook.powersandgcd.ChainEvaluator;

public final class ChainPower implements ChainEvaluator {
  @Override
  public <T> T power(T x, long[] chain, BinaryOperator<T> multiply) {
    T power = x;
    for (char bit : Long.toBinaryString(chain[chain.length - 1]).substring(1).toCharArray()) {
      power = multiply.apply(power, power);
      if (bit == '1') {
        power = multiply.apply(power, x);
      }
    }
    return power;
  }
}

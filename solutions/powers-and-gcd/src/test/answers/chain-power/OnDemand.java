// passed: makes each power when it is first needed, from the largest down.
package powersandgcd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import workbook.powersandgcd.ChainEvaluator;

public final class ChainPower implements ChainEvaluator {
  @Override
  public <T> T power(T x, long[] chain, BinaryOperator<T> multiply) {
    List<Long> numbers = LongStream.of(chain).boxed().toList();
    Map<Long, T> made = new HashMap<>(Map.of(1L, x));
    for (int i = chain.length - 1; i > 0; i--) {
      make(chain[i], numbers, made, multiply);
    }
    return made.get(chain[chain.length - 1]);
  }

  private static <T> T make(
      long n, List<Long> chain, Map<Long, T> made, BinaryOperator<T> multiply) {
    if (!made.containsKey(n)) {
      long a = chain.stream().filter(k -> chain.contains(n - k)).findFirst().orElseThrow();
      made.put(
          n, multiply.apply(make(a, chain, made, multiply), make(n - a, chain, made, multiply)));
    }
    return made.get(n);
  }
}

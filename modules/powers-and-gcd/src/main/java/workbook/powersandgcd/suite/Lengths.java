package workbook.powersandgcd.suite;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The steps that one method takes to reach each n from 1 to some limit. */
final class Lengths {
  private final String method;
  private final int[] steps;

  Lengths(String method, int limit, IntUnaryOperator stepsTo) {
    this.method = method;
    this.steps = IntStream.rangeClosed(1, limit).map(stepsTo).toArray();
  }

  String method() {
    return method;
  }

  int limit() {
    return steps.length;
  }

  int of(int n) {
    return steps[n - 1];
  }

  /** Every n that both have reached for which this method takes more steps than the other. */
  List<Integer> losesTo(Lengths other) {
    return IntStream.rangeClosed(1, Math.min(limit(), other.limit()))
        .filter(n -> of(n) > other.of(n))
        .boxed()
        .toList();
  }
}

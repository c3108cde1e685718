package powersandgcd;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import workbook.powersandgcd.ChainBuilder;

/** The four reference methods as chain builders. The tests share each search, which is slow. */
final class Methods {
  private static final int[] PARENTS = new PowerTree().parents(100_000);
  private static final Map<Long, long[]> SEARCHED = new ConcurrentHashMap<>();

  static final ChainBuilder BINARY = new BinaryChain();
  static final ChainBuilder FACTOR = new FactorChain();
  static final ChainBuilder TREE =
      n -> LongStream.iterate(n, k -> k > 0, k -> PARENTS[(int) k]).sorted().toArray();
  static final ChainBuilder SHORTEST = n -> SEARCHED.computeIfAbsent(n, new ShortestChain()::chain);

  private Methods() {}

  static int steps(ChainBuilder method, long n) {
    return method.chain(n).length - 1;
  }

  /** The number n, and the steps of the binary method, the factor method, the tree and a search. */
  static List<Integer> row(int n) {
    return List.of(n, steps(BINARY, n), steps(FACTOR, n), steps(TREE, n), steps(SHORTEST, n));
  }

  /** A chain as the chapters write it. */
  static String listed(long... chain) {
    return LongStream.of(chain).mapToObj(Long::toString).collect(Collectors.joining(", "));
  }
}

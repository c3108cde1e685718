package powersandgcd;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The chapter's search, word for word, with a choice of pruning rules and a view of its calls. */
final class PlainSearch {
  private final long n;
  private final int rules;
  private final Consumer<List<Long>> calls;
  private final List<Long> chain = new ArrayList<>(List.of(1L));

  /** Uses the rules from 1 to {@code rules}, and shows each call's beginning to {@code calls}. */
  PlainSearch(long n, int rules, Consumer<List<Long>> calls) {
    this.n = n;
    this.rules = rules;
    this.calls = calls;
  }

  int shortestLength() {
    int steps = Long.SIZE - Long.numberOfLeadingZeros(n - 1);
    while (!completes(steps)) {
      steps++;
    }
    return steps;
  }

  boolean completes(int steps) {
    calls.accept(chain);
    int i = chain.size() - 1;
    if (i == steps - 1) {
      return chain.contains(n - chain.get(i));
    }
    for (long sum : sums(steps - i - 1).descendingSet()) {
      chain.add(sum);
      if (completes(steps)) {
        return true;
      }
      chain.remove(i + 1);
    }
    return false;
  }

  private NavigableSet<Long> sums(int left) {
    int i = chain.size() - 1;
    NavigableSet<Long> sums = new TreeSet<>();
    for (int j = 0; j <= i; j++) {
      for (int k = 0; k <= j; k++) {
        long sum = chain.get(j) + chain.get(k);
        if (chain.get(i) < sum && sum < n && !isDropped(chain.get(i), sum, left)) {
          sums.add(sum);
        }
      }
    }
    return sums;
  }

  private boolean isDropped(long before, long last, int left) {
    return last << left < n
        || (rules >= 4 && last << left != n && (last + before) << (left - 1) < n)
        || (rules >= 5 && left >= Long.numberOfTrailingZeros(n) + 2 && 3 * last << (left - 2) < n);
  }
}

package workbook.powersandgcd.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import workbook.harness.experiment.Findings;
import workbook.harness.experiment.Findings.Table;

/** What the lengths of four kinds of chain say about each other. */
record ChainFacts(Lengths binary, Lengths factor, Lengths tree, Lengths shortest) {
  private static final int RECURRENCE_LIMIT = 1000;
  private static final int MOST_LISTED = 6;

  Findings findings() {
    return new Findings(List.of(losses(), notableTargets()), List.of(), conclusions());
  }

  private Table losses() {
    List<List<String>> rows = new ArrayList<>();
    for (Lengths method : List.of(binary, factor, tree)) {
      for (Lengths rival : List.of(shortest, binary, factor, tree)) {
        if (!rival.equals(method)) {
          List<Integer> lost = method.losesTo(rival);
          rows.add(
              cells(method.method(), rival.method(), rival.limit(), lost.size(), first(lost, 3)));
        }
      }
    }
    return new Table(
        "Where one method takes more steps than another",
        List.of("method", "loses to", "up to", "times", "first at"),
        rows);
  }

  private Table notableTargets() {
    return new Table(
        "Steps for the numbers in the notes",
        List.of("n", "binary", "factor", "tree", "shortest"),
        Stream.of(15, 23, 33, 55, 77, 191, 382, 1903)
            .map(n -> cells(n, binary.of(n), factor.of(n), tree.of(n), shortest.of(n)))
            .toList());
  }

  private List<String> conclusions() {
    List<Integer> beatsBoth = new ArrayList<>(factor.losesTo(tree));
    beatsBoth.retainAll(Set.copyOf(binary.losesTo(tree)));
    List<Integer> freeDoublings =
        IntStream.rangeClosed(1, shortest.limit() / 2)
            .filter(n -> shortest.of(2 * n) == shortest.of(n))
            .boxed()
            .toList();
    return List.of(
        "The binary method first loses at " + first(binary.losesTo(shortest), 1) + ".",
        "The factor method first loses at %s, and first loses to the binary method at %s."
            .formatted(first(factor.losesTo(shortest), 1), first(factor.losesTo(binary), 1)),
        "The tree first beats both at %s, and first loses at %s."
            .formatted(first(beatsBoth, 1), first(tree.losesTo(shortest), 3)),
        treeAgainst(binary),
        treeAgainst(factor),
        "The power x^55 takes " + shortest.of(55) + " multiplications.",
        "Up to %s, l(2n) = l(n) at %s.".formatted(shortest.limit() / 2, all(freeDoublings)),
        recurrence());
  }

  private String treeAgainst(Lengths rival) {
    List<Integer> lost = tree.losesTo(rival);
    return lost.isEmpty()
        ? "Up to %s the tree never loses to the %s method.".formatted(tree.limit(), rival.method())
        : "Up to %s the tree loses to the %s method at %s."
            .formatted(tree.limit(), rival.method(), all(lost));
  }

  private String recurrence() {
    List<Integer> targets = IntStream.rangeClosed(2, RECURRENCE_LIMIT).boxed().toList();
    List<Integer> savings = targets.stream().map(this::saving).toList();
    return ("For 2 ≤ n ≤ %s, l(n) = min(l(n−1) + 1, l(p) + l(n/p)) − δ with δ from %s to %s,"
            + " and δ = 1 at %s.")
        .formatted(
            RECURRENCE_LIMIT,
            Collections.min(savings),
            Collections.max(savings),
            all(targets.stream().filter(n -> saving(n) == 1).toList()));
  }

  /** The steps that a shortest chain saves over adding 1 and over using the least prime factor. */
  private int saving(int n) {
    int p = Collections.min(Primes.primeFactors(n));
    int byAdding = shortest.of(n - 1) + 1;
    int byFactor = p == n ? byAdding : shortest.of(p) + shortest.of(n / p);
    return Math.min(byAdding, byFactor) - shortest.of(n);
  }

  private static String all(List<Integer> numbers) {
    return numbers.size() <= MOST_LISTED
        ? first(numbers, MOST_LISTED)
        : "%s values, from %s to %s"
            .formatted(numbers.size(), first(numbers, 4), numbers.get(numbers.size() - 1));
  }

  private static String first(List<Integer> numbers, int count) {
    return numbers.isEmpty()
        ? "none"
        : numbers.stream().limit(count).map(String::valueOf).collect(Collectors.joining(", "));
  }

  private static List<String> cells(Object... values) {
    return Stream.of(values).map(String::valueOf).toList();
  }
}

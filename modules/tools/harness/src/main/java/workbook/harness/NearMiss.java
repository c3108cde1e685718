package workbook.harness;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the name that a user probably meant, by shared pairs of letters. (Edit distance is the
 * usual tool, but this class ships to students, for whom that is an exercise.)
 */
public final class NearMiss {
  private static final double ALIKE = 0.45;

  private NearMiss() {}

  /** The known name most like {@code typed}, unless none is alike. */
  public static Optional<String> of(String typed, Collection<String> known) {
    return known.stream()
        .max(Comparator.comparingDouble(name -> likeness(typed, name)))
        .filter(name -> likeness(typed, name) >= ALIKE);
  }

  private static double likeness(String a, String b) {
    Set<String> shared = pairs(a);
    Set<String> other = pairs(b);
    int total = shared.size() + other.size();
    shared.retainAll(other);
    return 2.0 * shared.size() / total;
  }

  private static Set<String> pairs(String name) {
    String letters = "^" + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "") + "$";
    Set<String> pairs = new HashSet<>();
    for (int i = 0; i + 2 <= letters.length(); i++) {
      pairs.add(letters.substring(i, i + 2));
    }
    return pairs;
  }
}

package workbook.stringmatching;

import java.util.Optional;

/** Finds a pattern whose gaps match any run of characters, even an empty one. */
public interface GapFinder {
  /**
   * Returns where each piece starts, or nothing if the pattern does not occur. The pieces come in
   * order and do not overlap, and each is placed as early as it can be.
   */
  Optional<int[]> find(String text, GapPattern pattern);
}

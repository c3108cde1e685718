package stringmatching;

/** The moves of a pattern's overlap automaton, worked out from its failure links. O(m) space. */
final class KmpAutomaton {
  private final char[] pattern;
  private final int[] fail;

  /** Refuses an empty pattern with {@link IllegalArgumentException}. Takes O(m) time. */
  KmpAutomaton(String pattern) {
    this.fail = new KmpFailure().failure(pattern);
    this.pattern = pattern.toCharArray();
  }

  /**
   * Returns the state after reading the letter. One move can follow m links, but n successive moves
   * from state 0 follow at most n in all.
   */
  int step(int state, char letter) {
    int border = state;
    while (border == pattern.length || pattern[border] != letter) {
      if (border == 0) {
        return 0;
      }
      border = fail[border];
    }
    return border + 1;
  }
}

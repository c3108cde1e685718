package workbook.stringmatching;

/** All that can be asked about two hidden strings A and B, each of length n. */
public interface CommonPrefixes {
  /**
   * Returns the length of the longest common prefix of A from position i on and B from position j
   * on. Position n is allowed and gives 0. Each call is one query.
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ i ≤ n and 0 ≤ j ≤ n
   */
  int lcp(int i, int j);
}

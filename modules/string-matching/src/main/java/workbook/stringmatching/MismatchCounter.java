package workbook.stringmatching;

/** Computes a Hamming distance without seeing the strings. */
public interface MismatchCounter {
  /** Returns the number of positions at which two hidden strings of length n ≥ 0 differ. */
  int distance(int n, CommonPrefixes strings);
}

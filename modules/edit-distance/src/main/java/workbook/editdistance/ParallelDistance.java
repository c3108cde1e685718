package workbook.editdistance;

/** Finds the edit distance of two strings on many processors. */
public interface ParallelDistance {
  /**
   * Returns the fewest edits that turn a into b. Either string may be empty.
   *
   * @param parallel runs the parts of the work that do not depend on each other
   */
  int distance(String a, String b, ParallelFor parallel);
}

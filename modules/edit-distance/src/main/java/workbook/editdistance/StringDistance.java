package workbook.editdistance;

/** Finds the edit distance of two strings. */
public interface StringDistance {
  /** Returns the fewest edits that turn a into b. Either string may be empty. */
  int distance(String a, String b);
}

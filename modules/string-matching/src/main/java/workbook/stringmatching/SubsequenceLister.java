package workbook.stringmatching;

import java.util.List;

/** Lists all the ways to read a pattern in a text, with anything between its characters. */
public interface SubsequenceLister {
  /**
   * Returns every increasing list of m text positions that spells the pattern, once each. The lists
   * may come in any order.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  List<int[]> findAll(String text, String pattern);
}

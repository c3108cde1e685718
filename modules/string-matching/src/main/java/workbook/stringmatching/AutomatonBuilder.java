package workbook.stringmatching;

/** Prepares a pattern for searching. */
public interface AutomatonBuilder {
  /**
   * Returns the overlap table of the pattern. It stays valid when other tables are built.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  OverlapAutomaton build(String pattern);
}

package workbook.editdistance;

/**
 * The place of {@code text.substring(start, end)}, and how near it is to a pattern.
 *
 * @param start the index of its first character
 * @param end the index after its last character
 * @param distance its edit distance from the pattern
 */
public record Match(int start, int end, int distance) {}

package workbook.meter;

/**
 * The steps taken on one line of an answer.
 *
 * @param libraryCall the call that took them, such as {@code ArrayList.add(int, E)}, or empty
 */
public record Hotspot(String file, int line, String libraryCall, long steps) {}

package workbook.inversions;

/** Measures how far an array is from sorted. */
public interface InversionCounter {
  /** The number of pairs {@code i < j} with {@code values[i] > values[j]}. */
  long count(int[] values);
}

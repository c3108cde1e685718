package inversions;

/** A merge sort of keys that each carry a partner along, with no object for each pair. */
final class PairedSort {
  /** Up to this length, insertion is quicker than splitting again. */
  private static final int SHORT = 8;

  private final long[] keys;
  private final long[] partners;

  private PairedSort(long[] keys, long[] partners) {
    this.keys = keys;
    this.partners = partners;
  }

  /** Sorts the keys, moves the partners alike, and returns how many inversions the keys had. */
  static long sortAndCount(long[] keys, long[] partners) {
    PairedSort twin = new PairedSort(keys.clone(), partners.clone());
    return new PairedSort(keys, partners).sort(twin, 0, keys.length);
  }

  /**
   * Sorts [lo, hi), where the twin must hold the same pairs. The two change roles at each level, so
   * no merge has to be copied back.
   */
  private long sort(PairedSort twin, int lo, int hi) {
    if (hi - lo <= SHORT) {
      return insert(lo, hi);
    }
    int mid = lo + (hi - lo) / 2;
    return twin.sort(this, lo, mid) + twin.sort(this, mid, hi) + merge(twin, lo, mid, hi);
  }

  private long insert(int lo, int hi) {
    long inversions = 0;
    for (int i = lo + 1; i < hi; i++) {
      long key = keys[i];
      long partner = partners[i];
      int j = i;
      for (; j > lo && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        partners[j] = partners[j - 1];
      }
      keys[j] = key;
      partners[j] = partner;
      inversions += i - j;
    }
    return inversions;
  }

  /** Fills [lo, hi) from the source's sorted halves, and counts the pairs that cross. */
  private long merge(PairedSort source, int lo, int mid, int hi) {
    long crossings = 0;
    int i = lo;
    int j = mid;
    int k = lo;
    // Arithmetic stands in for a branch, which the processor would guess wrong half of the time.
    while (i < mid && j < hi) {
      int overtakes = source.keys[j] < source.keys[i] ? 1 : 0;
      int from = i + overtakes * (j - i);
      keys[k] = source.keys[from];
      partners[k++] = source.partners[from];
      crossings += overtakes * (long) (mid - i);
      i += 1 - overtakes;
      j += overtakes;
    }
    int rest = i < mid ? i : j;
    System.arraycopy(source.keys, rest, keys, k, hi - k);
    System.arraycopy(source.partners, rest, partners, k, hi - k);
    return crossings;
  }
}

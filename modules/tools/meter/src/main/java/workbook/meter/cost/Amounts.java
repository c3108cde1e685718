package workbook.meter.cost;

import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.nio.Buffer;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import workbook.meter.internal.Budget;
import workbook.meter.jdk.Member;

/** Sizes, and arithmetic on them that cannot overflow. */
public final class Amounts {
  private static final long HUGE = 1L << 60;

  private Amounts() {}

  /** The elements, characters or words in a value. An answer's own classes count for themselves. */
  public static long size(Object value) {
    if (value instanceof String text) {
      return text.length();
    }
    if (value == null) {
      return 0;
    }
    // A test for a class is many times quicker than one for an interface that fails.
    if (value instanceof AbstractCollection<?> collection && Shape.of(value) != Shape.NONE) {
      return collection.size();
    }
    if (value instanceof AbstractMap<?, ?> map && Shape.of(value) != Shape.NONE) {
      return map.size();
    }
    int length = arrayLength(value);
    if (length >= 0) {
      return length;
    }
    if (Shape.of(value) != Shape.NONE) {
      return value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
    }
    if (value instanceof CharSequence text && Member.inJdk(text.getClass())) {
      return text.length();
    }
    if (value instanceof StringJoiner joiner) {
      return joiner.length();
    }
    if (value.getClass() == CharArrayWriter.class) {
      return ((CharArrayWriter) value).size();
    }
    if (value.getClass() == ByteArrayOutputStream.class) {
      return ((ByteArrayOutputStream) value).size();
    }
    if (value instanceof BitSet bits) {
      return inWords(bits.length());
    }
    return value instanceof Buffer buffer ? buffer.remaining() : NumberCosts.words(value);
  }

  /** The size of a result, unless it is the very object that it was made from. */
  public static long copied(Object source, Object result) {
    return same(source, result) ? 0 : size(result);
  }

  /** The size of a source that was read through, unless it was returned as it was. */
  public static long consumed(Object source, Object result) {
    return same(source, result) ? 0 : size(source);
  }

  /** The length of a range, or 0 if it is empty. */
  public static long span(long from, long to) {
    return Math.max(0, to - from);
  }

  /** The smaller of two amounts. */
  public static long least(long a, long b) {
    return Math.min(a, b);
  }

  /** The larger of two amounts. */
  public static long most(long a, long b) {
    return Math.max(a, b);
  }

  /** The product, or a huge number if that is smaller. */
  public static long times(long a, long b) {
    if (a <= 0 || b <= 0) {
      return 0;
    }
    return (a | b) >> 30 == 0 || a < HUGE / b ? a * b : HUGE;
  }

  /** The number of binary digits of n. */
  public static long log(long n) {
    return (long) Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, n));
  }

  /** The cost of sorting n elements. */
  public static long sorting(long n) {
    return times(n, log(n - 1));
  }

  /** The 64-bit words that this many bits fill. */
  public static long inWords(long bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** The cost of making room for elements of so many bytes each, unless they are too many. */
  public static long allocate(long count, long bytes) {
    Budget.current().checkAllocation(times(count, bytes));
    return count;
  }

  /** Whether the value is an array of any type. */
  static boolean isArray(Object value) {
    return arrayLength(value) >= 0;
  }

  /**
   * An array's length, or -1 for anything else. Under the JVM's quick compiler, which workers use,
   * reflection would make a native call each time.
   */
  private static int arrayLength(Object value) {
    if (value instanceof int[] array) {
      return array.length;
    } else if (value instanceof Object[] array) {
      return array.length;
    } else if (value instanceof long[] array) {
      return array.length;
    } else if (value instanceof char[] array) {
      return array.length;
    } else if (value instanceof double[] array) {
      return array.length;
    } else if (value instanceof boolean[] array) {
      return array.length;
    } else if (value instanceof byte[] array) {
      return array.length;
    } else if (value instanceof short[] array) {
      return array.length;
    }
    return value instanceof float[] array ? array.length : -1;
  }

  /** Whether the two are one object, which lets the JDK skip the work on them. */
  static boolean same(Object a, Object b) {
    return a == b;
  }
}

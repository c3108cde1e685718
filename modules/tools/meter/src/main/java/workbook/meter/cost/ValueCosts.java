package workbook.meter.cost;

import static workbook.meter.cost.Amounts.size;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import workbook.meter.jdk.Member;

/** What it costs to hash, compare or print a value of any class. */
public final class ValueCosts {
  private ValueCosts() {}

  /** A string keeps its hash code, so the one pass over it was paid for when it was made. */
  public static long hashing(Object value) {
    if (value == null || isSimple(value) || value.getClass().isArray()) {
      return 0;
    }
    if (value instanceof Map<?, ?> map && Shape.of(map) != Shape.NONE) {
      return hashingEach(map.keySet()) + hashingEach(map.values());
    }
    return value instanceof List || value instanceof Set ? hashingEach(value) : bulk(value);
  }

  /** Hashing each element of a collection or array. */
  public static long hashingEach(Object values) {
    Object elements = values instanceof Object[] array ? Arrays.asList(array) : values;
    long steps = size(elements);
    if (elements instanceof Collection<?> collection && steps > 0) {
      for (Object element : collection) {
        steps += hashing(element);
      }
    }
    return steps;
  }

  /** Testing for equality, which ends at the first difference. */
  public static long equality(Object a, Object b) {
    if (a == null || b == null || Amounts.same(a, b) || a instanceof Integer) {
      return 0;
    }
    if (a instanceof String text) {
      return b instanceof String other && text.length() == other.length() ? comparison(a, b) : 0;
    }
    if (Shape.of(a) == Shape.NONE) {
      return a instanceof CharBuffer ? comparison(a, b) : bulk(a) == bulk(b) ? bulk(a) : 0;
    }
    if (a instanceof List<?> list && b instanceof List<?> other && Shape.of(b) != Shape.NONE) {
      return list.size() == other.size() ? commonPrefix(list.iterator(), other.iterator()) : 0;
    }
    if (a instanceof Set && b instanceof Set) {
      return size(a) == size(b) ? CollectionCosts.containsAll(a, b) : 0;
    }
    return a instanceof Map && size(a) == size(b) ? size(a) : 0;
  }

  /** Putting two values in order. */
  public static long comparison(Object a, Object b) {
    if (a instanceof CharSequence && b instanceof CharSequence) {
      return Amounts.same(a, b) ? 0 : TextCosts.matching(a, 0, b, 0, Integer.MAX_VALUE, 0);
    }
    return a instanceof BigInteger || a instanceof BigDecimal ? equality(a, b) : 0;
  }

  /** Turning a value into text, apart from the characters written. */
  public static long rendering(Object value) {
    if (value == null || isSimple(value) || value.getClass().isArray()) {
      return 0;
    }
    long words = NumberCosts.words(value);
    return words > 0 ? NumberCosts.product(words, words) : size(value);
  }

  private static boolean isSimple(Object value) {
    return value instanceof Integer
        || value instanceof String
        || value instanceof Character
        || value instanceof Long
        || !(Member.inJdk(value.getClass()) || Shape.of(value) != Shape.NONE);
  }

  private static long bulk(Object value) {
    return value instanceof BitSet || value instanceof CharBuffer
        ? size(value)
        : NumberCosts.words(value);
  }

  private static long commonPrefix(Iterator<?> a, Iterator<?> b) {
    long steps = 0;
    while (a.hasNext() && b.hasNext()) {
      Object left = a.next();
      Object right = b.next();
      steps += 1 + equality(left, right);
      if (!Objects.equals(left, right)) {
        break;
      }
    }
    return steps;
  }
}

package workbook.meter.cost;

import static workbook.meter.cost.Amounts.size;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import workbook.meter.internal.Budget;
import workbook.meter.jdk.Member;

/** What it costs to hash, compare or print a value of any class. */
public final class ValueCosts {
  private ValueCosts() {}

  /** A string keeps its hash code, so the one pass over it was paid for when it was made. */
  public static long hashing(Object value) {
    if (value == null || value instanceof Double || isSimple(value) || Amounts.isArray(value)) {
      return 0;
    }
    if (value instanceof Map<?, ?> map && Shape.of(map) != Shape.NONE) {
      return hashingEach(map.keySet()) + hashingEach(map.values());
    }
    if (value instanceof Optional<?> optional) {
      return hashing(optional.orElse(null));
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return hashing(entry.getKey()) + hashing(entry.getValue());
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
        if (steps > Budget.current().stepsLeft()) {
          break;
        }
      }
    }
    return steps;
  }

  /** Testing for equality, which ends at the first difference. */
  public static long equality(Object a, Object b) {
    return isCompound(a) ? Equality.cost(a, b, false) : 0;
  }

  /** Testing for equality, with arrays compared by their elements. */
  public static long deepEquality(Object a, Object b) {
    return Equality.cost(a, b, true);
  }

  /** Putting two values in order. */
  public static long comparison(Object a, Object b) {
    if (a instanceof Integer || a instanceof Long || a instanceof Double || Amounts.same(a, b)) {
      return 0;
    }
    if (a instanceof CharSequence && b instanceof CharSequence) {
      return TextCosts.matching(a, 0, b, 0, Integer.MAX_VALUE, 0);
    }
    if (a instanceof Buffer) {
      int at = mismatch(a, b);
      return at < 0 ? Math.min(size(a), size(b)) : at + 1;
    }
    return (a instanceof BigInteger || a instanceof BigDecimal) && bulk(a) == bulk(b) ? bulk(a) : 0;
  }

  /** Any sort compares each text with the one that ends up next to it. A comparator pays itself. */
  public static long neighbours(Object sorted, Object comparator) {
    Object elements = sorted instanceof Object[] array ? Arrays.asList(array) : sorted;
    long steps = 0;
    if (comparator == null && Shape.of(elements) != Shape.NONE) {
      Object previous = null;
      for (Object element : (Collection<?>) elements) {
        if (!(element instanceof CharSequence)) {
          break;
        }
        steps += comparison(element, previous);
        previous = element;
      }
    }
    return steps;
  }

  /** Turning a value into text, apart from the characters written. */
  public static long rendering(Object value) {
    if (value == null || isSimple(value) || Amounts.isArray(value)) {
      return 0;
    }
    long words = NumberCosts.words(value);
    if (words > 0) {
      return NumberCosts.product(words, words);
    }
    long steps = size(value);
    if (Shape.of(value) != Shape.NONE) {
      for (Object part : value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value) {
        steps += part instanceof String text ? text.length() : size(part);
      }
    }
    return steps;
  }

  /** Writing a value out as text, with the characters written. */
  public static long writing(Object value) {
    return value instanceof String || value instanceof char[] ? size(value) : rendering(value);
  }

  /** Writing out each element of an array. */
  public static long writingEach(Object values) {
    long steps = 0;
    if (values instanceof Object[] each) {
      for (Object value : each) {
        steps += 1 + writing(value);
      }
    }
    return steps;
  }

  /** Whether the JDK may take more than a step to compare the value with another. */
  static boolean isCompound(Object value) {
    return value instanceof String || (value != null && !isSimple(value));
  }

  private static boolean isSimple(Object value) {
    return value instanceof Integer
        || value instanceof String
        || value instanceof Character
        || value instanceof Long
        || (!Member.inJdk(value.getClass())
            && (value instanceof Record || Shape.of(value) == Shape.NONE));
  }

  /** The length of a value that is compared and hashed as a block. */
  static long bulk(Object value) {
    return value instanceof BitSet || value instanceof Buffer
        ? size(value)
        : NumberCosts.words(value);
  }

  private static int mismatch(Object a, Object b) {
    if (a instanceof ByteBuffer x && b instanceof ByteBuffer y) {
      return x.mismatch(y);
    }
    if (a instanceof ShortBuffer x && b instanceof ShortBuffer y) {
      return x.mismatch(y);
    }
    if (a instanceof IntBuffer x && b instanceof IntBuffer y) {
      return x.mismatch(y);
    }
    if (a instanceof LongBuffer x && b instanceof LongBuffer y) {
      return x.mismatch(y);
    }
    if (a instanceof FloatBuffer x && b instanceof FloatBuffer y) {
      return x.mismatch(y);
    }
    return a instanceof DoubleBuffer x && b instanceof DoubleBuffer y ? x.mismatch(y) : 0;
  }
}

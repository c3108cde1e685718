package workbook.meter.cost;

import static workbook.meter.cost.Amounts.size;
import static workbook.meter.cost.Amounts.times;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import workbook.meter.internal.Budget;
import workbook.meter.internal.View;

/** What operations on collections and maps cost, by the {@link Shape} of the one at hand. */
public final class CollectionCosts {
  private CollectionCosts() {}

  /** Reaching an index. */
  public static long reach(Object list, long index) {
    if (list instanceof ArrayList || Shape.of(list) != Shape.LINKED) {
      return 0;
    }
    View view = View.of(list);
    long size = size(list);
    return Math.min(view.ahead(index, size), view.behind(index, size));
  }

  /** Replacing the element at an index. */
  public static long overwrite(Object list, long index) {
    return Shape.of(list) == Shape.COPIED ? copying(list) : reach(list, index);
  }

  /** Inserting or removing at an index, which moves the rest of the list that a view is part of. */
  public static long shift(Object list, long index) {
    if (list instanceof ArrayList<?> plain) {
      return index < 0 ? 0 : plain.size() - index;
    }
    return switch (Shape.of(list)) {
      case ARRAY -> index < 0 ? 0 : View.of(list).behind(index, size(list));
      case COPIED -> copying(list);
      default -> reach(list, index);
    };
  }

  /** Adding or removing at the back, which is free unless the list is a view or is copied. */
  public static long atBack(Object collection) {
    boolean plain = collection instanceof ArrayList || !(collection instanceof List);
    return plain ? 0 : shift(collection, size(collection));
  }

  /** Adding or removing at the front. */
  public static long atFront(Object collection) {
    return collection instanceof List ? shift(collection, 0) : 0;
  }

  /** What moves outside a view when its length changes by any amount. */
  public static long outside(Object collection, long changed) {
    if (changed == 0 || collection instanceof ArrayList || !(collection instanceof List)) {
      return 0;
    }
    return Shape.of(collection) == Shape.ARRAY ? View.of(collection).after() : atBack(collection);
  }

  /** Starting to iterate at an index. */
  public static long start(Object collection, long index) {
    return switch (Shape.of(collection)) {
      case LINKED -> reach(collection, index);
      case TREE -> View.of(collection).range() ? Trees.height(collection) : 0;
      default -> 0;
    };
  }

  /** Adding an element, or any operation on one key of a map. */
  public static long place(Object collection, Object element) {
    if (collection instanceof ArrayList || collection instanceof IdentityHashMap) {
      return 0;
    }
    Shape shape = Shape.of(collection);
    return switch (shape) {
      case HASH -> ValueCosts.hashing(element);
      case TREE -> Trees.height(collection) + Trees.comparingKeys(collection, element);
      case ARRAY, LINKED -> atBack(collection);
      default -> each(shape, collection);
    };
  }

  /** Adding at an end: a set has to look for the element as well. */
  public static long placeAtEnd(Object collection, Object element) {
    return collection instanceof Set ? place(collection, element) : 0;
  }

  /** Adding or taking one element, apart from hashing it. */
  public static long take(Object collection) {
    return each(Shape.of(collection), collection);
  }

  private static long each(Shape shape, Object collection) {
    return switch (shape) {
      case TREE -> Trees.height(collection);
      case HEAP -> Amounts.log(size(collection));
      case COPIED -> copying(collection);
      default -> 0;
    };
  }

  /** Taking from an end of a sorted set that is not known to be one where it is called. */
  public static long takeIfSorted(Object collection) {
    return Shape.of(collection) == Shape.TREE ? Trees.height(collection) : 0;
  }

  private static long copying(Object collection) {
    return size(View.of(collection).root());
  }

  /** Comparing a value with the elements of a range, beyond the one step for each. */
  public static long comparingEach(Object collection, Object wanted, long from, long to) {
    if (!ValueCosts.isCompound(wanted) || Shape.of(collection) == Shape.NONE) {
      return 0;
    }
    Collection<?> elements = (Collection<?>) collection;
    if (elements instanceof List<?> list) {
      int end = (int) (to < 0 ? list.size() : Math.min(to + 1, list.size()));
      elements = list.subList((int) Math.max(0, Math.min(from, end)), end);
    }
    long steps = 0;
    for (Object element : elements) {
      steps += ValueCosts.equality(wanted, element);
      if (steps > Budget.current().stepsLeft()) {
        break;
      }
    }
    return steps;
  }

  /** A search of a stack that ended at a depth, or at the bottom if that is negative. */
  public static long fromTop(Object stack, long depth) {
    return depth < 0 ? size(stack) : depth;
  }

  /** Looking for an element from the front. */
  public static long find(Object collection, Object element) {
    return switch (Shape.of(collection)) {
      case HASH, TREE, NONE -> place(collection, element);
      default -> scan(((Collection<?>) collection).iterator(), element);
    };
  }

  /** Looking for an element from the back. */
  public static long findLast(Object deque, Object element) {
    return Shape.of(deque) != Shape.NONE && deque instanceof Deque<?> elements
        ? scan(elements.descendingIterator(), element)
        : 0;
  }

  /** Looking for a value in a map. */
  public static long findValue(Object map, Object value) {
    return Shape.of(map) == Shape.NONE ? 0 : scan(((Map<?, ?>) map).values().iterator(), value);
  }

  /** Finding an element and closing the gap. */
  public static long discard(Object collection, Object element) {
    return switch (Shape.of(collection)) {
      case ARRAY, COPIED ->
          Math.max(
              size(collection), ValueCosts.isCompound(element) ? find(collection, element) : 0);
      case HEAP -> find(collection, element) + take(collection);
      default -> find(collection, element);
    };
  }

  /** Adding everything in a collection, map or array. */
  public static long addAll(Object target, Object source) {
    return switch (Shape.of(target)) {
      case HASH -> ValueCosts.hashingEach(source instanceof Map<?, ?> map ? map.keySet() : source);
      case TREE, HEAP -> times(size(source), Math.max(take(target), Amounts.log(size(source))));
      case COPIED ->
          target instanceof Set
              ? times(size(source), size(target) + size(source))
              : copying(target) + size(source);
      case ARRAY, LINKED -> size(source) + (size(source) == 0 ? 0 : atBack(target));
      default -> size(source);
    };
  }

  /** A copy constructor. Heaps, and trees from sorted sources, are built in linear time. */
  public static long build(Object built, Object source) {
    Shape shape = Shape.of(built);
    boolean linear = shape == Shape.HEAP || (shape == Shape.TREE && Shape.of(source) == shape);
    return linear ? size(source) : addAll(built, source);
  }

  /** Looking for each of the wanted elements, up to the first that is missing. */
  public static long containsAll(Object collection, Object wanted) {
    if (Shape.of(collection) == Shape.NONE || Shape.of(wanted) == Shape.NONE) {
      return 0;
    }
    long steps = 0;
    for (Object element : (Collection<?>) wanted) {
      steps += 1 + find(collection, element);
      if (steps > Budget.current().stepsLeft() || !((Collection<?>) collection).contains(element)) {
        break;
      }
    }
    return steps;
  }

  /** Looking for each element of one collection in another. */
  public static long findEach(Object elements, Object other) {
    if (Shape.of(elements) == Shape.NONE) {
      return 0;
    }
    long steps = 0;
    for (Object element : (Collection<?>) elements) {
      steps += 1 + find(other, element);
      if (steps > Budget.current().stepsLeft()) {
        break;
      }
    }
    return steps;
  }

  /** A set goes through the smaller of the two, and anything else through itself. */
  public static long removeAll(Object collection, Object unwanted) {
    boolean byUnwanted = collection instanceof Set && size(collection) > size(unwanted);
    return byUnwanted ? findEach(unwanted, collection) : findEach(collection, unwanted);
  }

  /** Collections.disjoint looks things up in a set if it has one, and else in the smaller. */
  public static long disjoint(Object a, Object b) {
    boolean inFirst = a instanceof Set || (!(b instanceof Set) && size(a) > size(b));
    return inFirst ? findEach(b, a) : findEach(a, b);
  }

  /** A binary search, which has to walk a linked list. */
  public static long bisect(Object list) {
    return Shape.of(list) == Shape.LINKED ? size(list) : Amounts.log(size(list));
  }

  /** Trying one list at each position of another, up to the first match. */
  public static long findRun(Object list, Object run) {
    return slide(list, run, false);
  }

  /** The same from the back. */
  public static long findRunBack(Object list, Object run) {
    return slide(list, run, true);
  }

  private static long slide(Object list, Object run, boolean backwards) {
    if (Shape.of(list) == Shape.NONE || Shape.of(run) == Shape.NONE) {
      return 0;
    }
    List<?> elements = Shape.of(list) == Shape.ARRAY ? (List<?>) list : copyOf(list);
    List<?> wanted = Shape.of(run) == Shape.ARRAY ? (List<?>) run : copyOf(run);
    int last = elements.size() - wanted.size();
    long steps = 0;
    for (int tried = 0; tried <= last && steps <= Budget.current().stepsLeft(); tried++) {
      int at = backwards ? last - tried : tried;
      int i = 0;
      while (i < wanted.size() && Objects.equals(wanted.get(i), elements.get(at + i))) {
        i++;
      }
      steps += i + 1;
      if (i == wanted.size()) {
        break;
      }
    }
    return steps;
  }

  /** A search by index that ended at {@code found}, or at the far end if that is negative. */
  public static long forwards(Object searched, long from, long found) {
    return Amounts.span(Math.max(0, from), found < 0 ? size(searched) : found);
  }

  /** The same from the back. */
  public static long backwards(Object searched, long from, long found) {
    return Amounts.span(found, Math.min(from, size(searched)));
  }

  /** Asking for the size, which a range of a tree or a lock-free queue has to count. */
  public static long counting(Object collection, long size) {
    if (collection instanceof AbstractList
        || collection instanceof HashMap
        || collection instanceof HashSet
        || collection instanceof ArrayDeque
        || collection instanceof PriorityQueue
        || collection instanceof List) {
      return 0;
    }
    Object root = View.of(collection).root();
    boolean walked = root instanceof ConcurrentLinkedQueue || root instanceof ConcurrentLinkedDeque;
    return walked ? size : Trees.counting(collection, size);
  }

  private static List<?> copyOf(Object collection) {
    return new ArrayList<>((Collection<?>) collection);
  }

  private static long scan(Iterator<?> elements, Object wanted) {
    long steps = 0;
    while (elements.hasNext()) {
      Object element = elements.next();
      steps += 1 + ValueCosts.equality(wanted, element);
      if (Objects.equals(wanted, element)) {
        break;
      }
    }
    return steps;
  }
}

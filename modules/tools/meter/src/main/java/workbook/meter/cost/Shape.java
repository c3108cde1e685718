package workbook.meter.cost;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.PriorityBlockingQueue;
import workbook.meter.internal.View;
import workbook.meter.jdk.Member;

/** How one of the JDK's collections or maps is built, which decides what its operations cost. */
public enum Shape {
  /** A list with constant-time indexing, which shifts elements to insert or remove. */
  ARRAY,
  /** An array that is copied on every change. */
  COPIED,
  /** A list that is walked from the nearer end. */
  LINKED,
  /** Cheap at its ends and searched in order: a deque, or the values of a map. */
  SEQUENCE,
  HEAP,
  TREE,
  /** A hash table, or a wrapper that may hide one. */
  HASH,
  /** Not a collection, or one whose code is rewritten and counts its own steps. */
  NONE;

  private static final ClassValue<Shape> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          if (Member.inJdk(type)) {
            return Modifier.isAbstract(type.getModifiers()) ? NONE : ofJdk(type);
          }
          return type.getSuperclass() == null ? NONE : get(type.getSuperclass());
        }
      };

  /** The shape of any object, or of null. The usual classes are told without a lookup. */
  public static Shape of(Object value) {
    if (value instanceof ArrayList) {
      return ARRAY;
    }
    if (value instanceof HashMap || value instanceof HashSet) {
      return HASH;
    }
    if (value instanceof TreeMap || value instanceof TreeSet) {
      return TREE;
    }
    return value instanceof LinkedList ? LINKED : lookUp(value);
  }

  private static Shape lookUp(Object value) {
    Shape shape = value == null ? NONE : BY_CLASS.get(value.getClass());
    View view = shape == NONE ? null : View.find(value);
    return view == null ? shape : ofView(view, shape);
  }

  /** A view is built like its root. A list of the answer's own counts its walks itself. */
  private static Shape ofView(View view, Shape byClass) {
    if (view.values()) {
      return SEQUENCE;
    }
    Shape root = BY_CLASS.get(view.root().getClass());
    return root != NONE ? root : byClass == LINKED ? ARRAY : byClass;
  }

  private static Shape ofJdk(Class<?> type) {
    if (type == CopyOnWriteArrayList.class || type == CopyOnWriteArraySet.class) {
      return COPIED;
    }
    if (List.class.isAssignableFrom(type)) {
      return RandomAccess.class.isAssignableFrom(type) ? ARRAY : LINKED;
    }
    if (type == PriorityQueue.class || type == PriorityBlockingQueue.class) {
      return HEAP;
    }
    if (SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type)) {
      return TREE;
    }
    if (Set.class.isAssignableFrom(type)
        && (type.getName().contains(".TreeMap$") || type.getName().contains("SkipListMap$"))) {
      return TREE;
    }
    if (Set.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      return HASH;
    }
    if (Collection.class.isAssignableFrom(type)) {
      return type.getName().startsWith("java.util.Collections$") ? HASH : SEQUENCE;
    }
    return NONE;
  }
}

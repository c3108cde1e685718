package workbook.meter.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Attaches values to objects without keeping the objects alive. A WeakHashMap would ask a list for
 * its hash code, which takes linear time and changes with the list.
 */
public final class WeakIdentityMap<V> {
  private final Map<Key, V> values = new HashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  /** The classes of the keys, which are few. A first identity hash code is slow to make. */
  private Class<?>[] classes = {};

  /** The entry that was put last, and is mostly the next to be asked for. */
  private Key newest;

  private V newestValue;

  /** The value attached to this very object, or null. */
  public V get(Object object) {
    if (object == null || !hasKeysOf(object.getClass())) {
      return null;
    }
    return newest.get() == object ? newestValue : values.get(new Key(object, null));
  }

  /** Attaches a value to this very object. */
  public void put(Object object, V value) {
    for (Reference<?> dead = collected.poll(); dead != null; dead = collected.poll()) {
      values.remove((Key) dead);
    }
    if (!hasKeysOf(object.getClass())) {
      classes = Arrays.copyOf(classes, classes.length + 1);
      classes[classes.length - 1] = object.getClass();
    }
    newest = new Key(object, collected);
    newestValue = value;
    values.put(newest, value);
  }

  private boolean hasKeysOf(Class<?> type) {
    for (Class<?> known : classes) {
      if (known == type) {
        return true;
      }
    }
    return false;
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, ReferenceQueue<Object> queue) {
      super(object, queue);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(Object other) {
      Object object = get();
      return other == this || (object != null && other instanceof Key key && key.refersTo(object));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}

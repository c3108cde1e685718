package workbook.harness.cost;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A family whose cases are kept, by the lambda that made them, for the next answer. */
record SharedFamily<T>(Cases.Maker<T> maker, Consumer<T> check) implements Family {
  /** The references are soft, so the cases are let go before an answer runs out of memory. */
  private static final ClassValue<Map<String, SoftReference<Object>>> MADE =
      new ClassValue<>() {
        @Override
        protected Map<String, SoftReference<Object>> computeValue(Class<?> makerType) {
          return new ConcurrentHashMap<>();
        }
      };

  @Override
  public void run(int n, Random random) {
    check.accept(maker.make(n, random));
  }

  /**
   * As {@link #run}, on the case that was made for the same size and random numbers, if any was.
   *
   * @param random gives the same numbers afresh each time
   */
  @SuppressWarnings("unchecked") // One lambda makes values of one type.
  void runShared(int n, Supplier<Random> random) {
    Class<?> type = maker.getClass();
    if (!type.isSynthetic() || type.getDeclaredFields().length > 0) {
      run(n, random.get());
      return;
    }
    String key = n + " " + random.get().nextLong();
    SoftReference<Object> kept = MADE.get(type).get(key);
    T made = kept == null ? null : (T) kept.get();
    if (made == null) {
      made = maker.make(n, random.get());
      MADE.get(type).put(key, new SoftReference<>(made));
    }
    check.accept(made);
  }
}

package workbook.harness.cost;

import java.util.Random;
import java.util.function.Consumer;

/**
 * The families of a cost check, as cases that are made apart from the answer. A worker makes each
 * case once for a seed, and gives it to every answer that it grades.
 *
 * @param <T> a case: an input with its expected result. Its check must leave it as it is.
 */
public final class Cases<T> {
  /** Makes the case of size n. It is shared only if it is a lambda that captures nothing. */
  @FunctionalInterface
  public interface Maker<T> {
    /** A case that depends on these two alone. */
    T make(int n, Random random);
  }

  private final Scaling scaling;
  private final Consumer<T> check;

  Cases(Scaling scaling, Consumer<T> check) {
    this.scaling = scaling;
    this.check = check;
  }

  /** See {@link Scaling#on}. */
  public Cases<T> on(String name, Maker<T> maker) {
    scaling.on(name, new SharedFamily<>(maker, check));
    return this;
  }

  /** See {@link Scaling#atLimit}. */
  public Cases<T> atLimit(String name, int n, Maker<T> maker) {
    scaling.atLimit(name, n, new SharedFamily<>(maker, check));
    return this;
  }

  /** See {@link Scaling#verify}. */
  public void verify() {
    scaling.verify();
  }
}

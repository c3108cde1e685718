package workbook.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts points on a {@code @Test} or {@code @Property} that checks results. All or nothing. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Check {
  /** What holds when it passes, such as "agrees with checking every pair". */
  String name();

  /** What it is worth. */
  int points();
}

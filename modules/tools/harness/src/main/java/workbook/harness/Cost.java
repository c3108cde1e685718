package workbook.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts points on a {@code @Test} that checks cost. They are earned only with right results. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Cost {
  /** What holds when it passes, such as "grows like n log n". */
  String name();

  /** What it is worth. */
  int points();
}

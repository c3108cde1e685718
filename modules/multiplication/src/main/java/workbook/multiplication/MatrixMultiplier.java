package workbook.multiplication;

/** A way to multiply two integer matrices, each given as an array of its rows. */
@FunctionalInterface
public interface MatrixMultiplier {
  /** Returns the p × r product of the p × q matrix x and the q × r matrix y. */
  long[][] multiply(long[][] x, long[][] y);
}

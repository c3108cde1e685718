package workbook.multiplication;

/**
 * How far apart two numbers a and b are, and which is the larger.
 *
 * @param magnitude |a − b|
 * @param sign 1 if a is the larger, −1 if b is, and 0 if they are equal
 */
public record Difference(Natural magnitude, int sign) {}

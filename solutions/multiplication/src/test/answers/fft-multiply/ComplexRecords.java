// passed: the textbook recursion over the complex numbers, with a new object for every value.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class FftMultiply implements Multiplier {
  private record Complex(double re, double im) {
    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex minus(Complex z) {
      return new Complex(re - z.re, im - z.im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }
  }

  @Override
  public Natural multiply(Natural x, Natural y) {
    int n = 1;
    while (n < x.length() + y.length()) {
      n *= 2;
    }
    Complex[] u = fft(values(x, n), 1);
    Complex[] v = fft(values(y, n), 1);
    for (int i = 0; i < n; i++) {
      u[i] = u[i].times(v[i]);
    }
    Complex[] w = fft(u, -1);
    int[] digits = new int[n];
    long carry = 0;
    for (int i = 0; i < n; i++) {
      carry += Math.round(w[i].re() / n);
      digits[i] = (int) (carry % x.base());
      carry /= x.base();
    }
    return Natural.ofDigits(digits, x.base());
  }

  private static Complex[] values(Natural x, int n) {
    Complex[] values = new Complex[n];
    for (int i = 0; i < n; i++) {
      values[i] = new Complex(x.digit(i), 0);
    }
    return values;
  }

  private static Complex[] fft(Complex[] a, int sign) {
    int half = a.length / 2;
    if (half == 0) {
      return a;
    }
    Complex[] even = new Complex[half];
    Complex[] odd = new Complex[half];
    for (int i = 0; i < half; i++) {
      even[i] = a[2 * i];
      odd[i] = a[2 * i + 1];
    }
    even = fft(even, sign);
    odd = fft(odd, sign);
    Complex root = new Complex(Math.cos(Math.PI / half), sign * Math.sin(Math.PI / half));
    Complex power = new Complex(1, 0);
    Complex[] result = new Complex[a.length];
    for (int i = 0; i < half; i++) {
      Complex twisted = power.times(odd[i]);
      result[i] = even[i].plus(twisted);
      result[i + half] = even[i].minus(twisted);
      power = power.times(root);
    }
    return result;
  }
}

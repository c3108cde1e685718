// too-slow: checks every pair.
package inversions;

import workbook.inversions.ScoreCorrelation;

public final class KendallTauB implements ScoreCorrelation {
  @Override
  public double tauB(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("lengths differ");
    }
    double agreement = 0;
    double apartInX = 0;
    double apartInY = 0;
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < j; i++) {
        int byX = Double.compare(x[i], x[j]);
        int byY = Double.compare(y[i], y[j]);
        agreement += byX * byY;
        apartInX += byX * byX;
        apartInY += byY * byY;
      }
    }
    return agreement / Math.sqrt(apartInX * apartInY);
  }
}

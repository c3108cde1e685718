package workbook.site.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void linearTicksAreRoundNumbersFromZero() {
    assertEquals(
        List.of("0", "500", "1k", "1.5k", "2k", "2.5k"), ticks(Axis.linear(""), 700, 2300));
    assertEquals(
        List.of("-0.3", "-0.2", "-0.1", "0", "0.1", "0.2"), ticks(Axis.linear(""), -0.3, 0.2));
  }

  @Test
  void logarithmicTicksArePowersOfTen() {
    assertEquals(List.of("10⁻¹", "1", "10", "10²"), ticks(Axis.log(""), 0.5, 100));
  }

  @Test
  void equalRatiosAreEquallyFarApartOnALogarithmicAxis() {
    Plot plot = plot(1, 10, 1000);
    assertEquals(plot.y(2) - plot.y(4), plot.y(200) - plot.y(400), 1e-9);
  }

  @Test
  void pointsThatAnAxisCannotShowAreLeftOut() {
    int legendMarks = 1;
    assertEquals(
        1 + legendMarks, Drawn.from(plot(0, Double.NaN, 5).toSvg("")).all("circle").size());
  }

  @Test
  void aPlotOfNothingStillHasItsLabels() {
    assertTrue(Drawn.from(plot().toSvg("")).texts().containsAll(List.of("n", "steps", "yours")));
  }

  private static Plot plot(double... ys) {
    Series series = Series.measured("yours", Ink.BLUE, new double[ys.length], ys);
    return new Plot(Axis.linear("n"), Axis.log("steps"), List.of(series));
  }

  private static List<String> ticks(Axis axis, double... data) {
    Scale scale = Scale.fit(axis, DoubleStream.of(data).summaryStatistics());
    return scale.ticks().stream().map(Scale.Tick::label).toList();
  }
}

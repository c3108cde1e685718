package workbook.harness;

import java.util.ArrayList;
import java.util.List;
import workbook.harness.cost.Sample;
import workbook.meter.CallNode;
import workbook.meter.Hotspot;
import workbook.meter.Limits;
import workbook.meter.Reading;

/** Adds up the readings of several calls, under limits for each call or for all together. */
final class Gauge {
  private final Limits limits;
  private final boolean perCall;
  private final List<Hotspot> hotspots = new ArrayList<>();
  private final List<CallNode> calls = new ArrayList<>();
  private long steps;
  private long words;
  private long nanos;
  private long tally;

  Gauge(Limits limits, boolean perCall) {
    this.limits = limits;
    this.perCall = perCall;
  }

  Limits remaining() {
    return perCall ? limits : new Limits(Math.max(1, limits.steps() - steps), limits.words());
  }

  void add(Reading<?> reading, long elapsed) {
    steps = perCall ? Math.max(steps, reading.steps()) : steps + reading.steps();
    nanos += elapsed;
    words = Math.max(words, reading.peakWords());
    hotspots.addAll(reading.hotspots());
    calls.addAll(reading.calls());
  }

  void tally(long amount) {
    tally += amount;
  }

  Sample sample() {
    return new Sample(steps, words, tally, nanos, List.copyOf(hotspots), List.copyOf(calls));
  }
}

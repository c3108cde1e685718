package workbook.harness.cost;

import java.util.List;
import workbook.meter.CallNode;
import workbook.meter.Hotspot;

/** What some calls to an answer cost. The time is for experiments: no verdict depends on it. */
public record Sample(
    long steps, long words, long tally, long nanos, List<Hotspot> hotspots, List<CallNode> calls) {}

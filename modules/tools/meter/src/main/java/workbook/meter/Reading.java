package workbook.meter;

import java.util.List;

/**
 * The outcome of one measure.
 *
 * @param value what the work returned; null if it threw or was stopped
 * @param thrown what the work threw; null if it returned or was stopped
 * @param stop why the meter ended the work, or null
 * @param steps the steps taken
 * @param peakWords the most 8-byte words live at once, in {@link Mode#SPACE}
 * @param hotspots where the steps went, costliest first, in {@link Mode#PROFILE}
 * @param calls the roots of the call tree, in {@link Mode#TRACE}
 */
public record Reading<T>(
    T value,
    Throwable thrown,
    Stop stop,
    long steps,
    long peakWords,
    List<Hotspot> hotspots,
    List<CallNode> calls) {}

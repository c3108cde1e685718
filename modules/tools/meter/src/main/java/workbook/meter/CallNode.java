package workbook.meter;

import java.util.List;

/**
 * One call of an answer's own method.
 *
 * @param result the value returned, empty for a void method, or a note that it did not return
 * @param steps the steps taken by the call, with everything it called
 * @param omitted how many calls below this one are in neither the children nor their counts
 */
public record CallNode(
    String method,
    List<String> arguments,
    String result,
    long steps,
    List<CallNode> children,
    long omitted) {}

package workbook.cli.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import workbook.harness.BadInput;
import workbook.meter.CallNode;

class TraceTextTest {
  @Test
  void drawsASmallTreeWhole() {
    assertEquals(
        """
        steps  call
           70  f(2) → 4
           30  ├─ f(1) → 2
           10  │  ├─ f(0) → 1
           10  │  └─ f(0) → 1
           30  └─ f(1) → 2
           10     ├─ f(0) → 1
           10     └─ f(0) → 1
        """,
        fitted(binary(2)).table());
  }

  @Test
  void foldsADeepTreeToTheLevelsThatFit() {
    TraceText text = fitted(binary(10));
    assertEquals(63, text.lines());
    assertTrue(text.table().endsWith("└─ f(5) → 32  [+62 calls]\n"), text.table());
    assertEquals(
        "\n9 steps, 2,047 calls, 63 shown. --depth N or --all shows more.\nResult: 1\n",
        text.summary(9, Optional.of("1")));
  }

  @Test
  void foldsTheMiddleOfALongRowAndCountsWhatWasNotRecorded() {
    TraceText text = fitted(loop(Collections.nCopies(100, binary(0)), 1_000));
    assertTrue(
        text.table()
            .endsWith(
                """
                  910  ├─ … 91 more calls
                   10  ├─ f(0) → 1
                       └─ … 1,000 calls not recorded
                """),
        text.table());
    assertTrue(text.summary(9, Optional.empty()).contains("1,101 calls, 10 shown"));
  }

  @Test
  void keepsOneMethodsCalls() {
    CallTree tree = new CallTree(List.of(loop(List.of(binary(1), binary(0)), 0)));
    assertEquals(List.of(binary(1), binary(0)), tree.only("f").roots());
    String message = assertThrows(BadInput.class, () -> tree.only("g")).getMessage();
    assertEquals("No call of g was recorded. There are: f, loop.", message);
  }

  private static TraceText fitted(CallNode root) {
    CallTree tree = new CallTree(List.of(root));
    return new TraceText(tree, Folding.toFit(tree));
  }

  private static CallNode loop(List<CallNode> children, long omitted) {
    return new CallNode("loop", List.of(), "", 5_000, children, omitted);
  }

  private static CallNode binary(int height) {
    List<CallNode> children = height == 0 ? List.of() : Collections.nCopies(2, binary(height - 1));
    long steps = 10 * ((2L << height) - 1);
    return new CallNode("f", List.of("" + height), "" + (1 << height), steps, children, 0);
  }
}

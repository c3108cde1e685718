package editdistance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import workbook.harness.Attempt;
import workbook.harness.BadInput;
import workbook.harness.Course;
import workbook.harness.Outing;

/** The reference answers on a user's own input. */
class RunTest {
  private static final String LONG = "ab".repeat(50_000);

  @Test
  void doublingComparesLongStringsThatAreNear() {
    assertEquals("2", run("edit-distance-doubling", LONG, "ba".repeat(50_000)));
  }

  @Test
  void theWavefrontIsGivenItsParallelFor() {
    assertEquals("2", run("edit-distance-parallel", "ab".repeat(200), "ba".repeat(200)));
  }

  @Test
  void theFullTableRefusesLongStringsInASentence() {
    BadInput refusal = assertThrows(BadInput.class, () -> run("edit-distance", LONG, LONG));
    assertTrue(refusal.getMessage().contains("too large for the full table"), refusal.getMessage());
  }

  private static String run(String id, String... arguments) {
    return new Outing(Course.load().exercise(id), new Attempt(Map.of(), Attempt.DEFAULT_SEED))
        .run(List.of(arguments));
  }
}

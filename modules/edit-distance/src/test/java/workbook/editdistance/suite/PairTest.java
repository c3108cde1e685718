package workbook.editdistance.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The distances that cost checks take on trust, held against the oracle at small sizes. */
class PairTest {
  @Test
  void eachPlantedCharacterTakesOneEdit() {
    for (String a : List.of("a".repeat(30), Pair.letters(30, new Random(1)))) {
      for (int d = 2; d <= a.length(); d++) {
        assertEquals(d, distance(Pair.overwritten(a, d)));
        assertEquals(d, distance(Pair.lengthened(a, d)));
      }
    }
  }

  @Test
  void aRotationTakesTwoEditsForEachCharacterMoved() {
    for (int n = 0; n <= 20; n++) {
      for (int s = 0; 2 * s <= n; s++) {
        assertEquals(2 * s, distance(Pair.rotated(n, s)));
      }
    }
  }

  private static int distance(Pair pair) {
    return EditGraph.distance(pair.a(), pair.b());
  }
}

package editdistance;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;

class BitVectorChapterTest {
  private static final String A = "WRITERS";

  private final Chapter chapter = Chapter.of("edit-distance", "05-bit-vectors.md");
  private final int[][] d = new EditDistance().table(A, "VINTNER");

  @Test
  void showsTwoColumnsOfTheTable() {
    chapter.assertShows("column 6 is %s.", column(6));
    chapter.assertShows("spell out %s,", column(7));
  }

  @Test
  void showsTheWordsThatTheTableDefines() {
    assertWord("VM", rowsWhere(i -> d[i][6] < d[i - 1][6]));
    assertWord("Z", rowsWhere(i -> d[i][7] == d[i - 1][6]));
    assertWord("HP", rowsWhere(i -> d[i][7] > d[i][6]));
    assertWord("HM", rowsWhere(i -> d[i][7] < d[i][6]));
    assertWord("UP", rowsWhere(i -> d[i - 1][7] > d[i - 1][6]));
    assertWord("UM", rowsWhere(i -> d[i - 1][7] < d[i - 1][6]));
    assertWord("VP'", rowsWhere(i -> d[i][7] > d[i - 1][7]));
    assertWord("VM'", rowsWhere(i -> d[i][7] < d[i - 1][7]));
  }

  @Test
  void theAdditionFindsTheCellsThatEqualTheirDiagonalNeighbour() {
    int equal = rowsWhere(i -> A.charAt(i - 1) == 'R');
    int plus = rowsWhere(i -> d[i][6] > d[i - 1][6]);
    int minus = rowsWhere(i -> d[i][6] < d[i - 1][6]);
    int carried = (((equal & plus) + plus) ^ plus) % (1 << A.length());
    assertWord("E", equal);
    assertWord("VP", plus);
    assertWord("E & VP", equal & plus);
    assertWord("((E & VP) + VP) ^ VP", carried);
    assertEquals(rowsWhere(i -> d[i][7] == d[i - 1][6]), carried | equal | minus);
  }

  private void assertWord(String name, int word) {
    chapter.assertRow(name, Integer.toBinaryString(word | 1 << A.length()).substring(1));
  }

  private static int rowsWhere(IntPredicate holds) {
    return IntStream.rangeClosed(1, A.length()).filter(holds).map(i -> 1 << (i - 1)).sum();
  }

  private String column(int j) {
    return Arrays.stream(d).map(row -> String.valueOf(row[j])).collect(joining(" "));
  }
}

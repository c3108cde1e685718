package multiplication;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import workbook.harness.Attempt;
import workbook.harness.BadInput;
import workbook.harness.Course;
import workbook.harness.Outing;

/** The reference answers through the {@code run} command. Slashes separate its arguments. */
class RunTest {
  @ParameterizedTest
  @CsvSource({
    "schoolbook, 123/456, 56088",
    "four-way-split, 2113/3121, 6594673",
    "karatsuba, 0b101/0b11, 0b1111",
    "karatsuba-subtractive, 007/0, 0",
    "toom-3, 129123/783456, 101162189088",
    "strassen, 1 2 3/4; 5; 6, 32",
    "fft-multiply, 123/41, 5043",
    "absolute-difference, 31/63, 32 -1",
    "square-by-differences, 0b11, 0b1001",
    "product-from-squares, 12/345, 4140",
    "square-in-place, 3163, 10004569",
    "square-pruned, 789, 622521",
    "square-balanced, 56789/true, 3224990521",
    "square-shortcuts, 131101, 17187472201",
    "square-combined, 4444, 19749136",
    "square-memo, 4444, 19749136"
  })
  void printsTheResult(String id, String arguments, String result) {
    assertEquals(result, run(id, arguments));
  }

  @Test
  void readsANumberThatIsWrappedOverLines() {
    String line = "1234567890".repeat(2);
    assertEquals(line + line + "12", run("karatsuba", line + "\r\n" + line + "\\\n12\n/1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "karatsuba | -5/3 | X: '-' at position 1 is not a decimal digit",
        "karatsuba | 5/0b12 | Y: '2' at position 4 is not a binary digit",
        "karatsuba | 12345678901234567890~12x/3 | X, line 2: 'x' at position 3",
        "karatsuba | 12~34/3 | X, line 2: a second number starts here",
        "karatsuba | /3 | X: there are no digits",
        "toom-3 | 0b1/3 | must share a base",
        "square-pruned | 0b11 | base 10 only",
        "strassen | 1 2/3 4 | width of the first matrix is 2, but the height of the second is 1",
        "strassen | 1 2; 3/1; 2 | rows 1 and 2 of the first matrix differ",
        "strassen | 1 2~3 x/1; 2 | X, line 2:",
        "strassen | 1/ | the second matrix is empty"
      })
  void explainsBadInput(String id, String arguments, String sentence) {
    String lines = arguments.replace('~', '\n');
    String message = assertThrows(BadInput.class, () -> run(id, lines)).getMessage();
    assertTrue(message.contains(sentence), message);
  }

  private static String run(String id, String arguments) {
    Attempt fromClassPath = new Attempt(Map.of(), Attempt.DEFAULT_SEED);
    return new Outing(Course.load().exercise(id), fromClassPath)
        .run(List.of(arguments.split("/", -1)));
  }
}

package workbook.stringmatching.suite;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.CheckFailure;
import workbook.stringmatching.SearchInput;

/**
 * The checks of results for every exercise that takes a text and a pattern.
 *
 * @param <A> the interface that an answer implements
 */
public abstract class SearchSuite<A> extends StringSuite<A> {
  private static final int BLOCK = 256;

  /** Calls the answer on a small input with a non-empty pattern, and asks the oracle. */
  abstract void check(String text, String pattern);

  /** Checks every short input. */
  void checkShortStrings() {
    Words.forEachPair(Words.all("ab", 0, 7), Words.all("ab", 1, 4), this::check);
  }

  @Test
  @Check(name = "every short text and pattern over two letters", points = 2)
  void exhaustively() {
    checkShortStrings();
  }

  @Test
  @Check(name = "no char value is special", points = 1)
  void onEveryCharacter() {
    for (char c : Words.AWKWARD.toCharArray()) {
      check("a" + c + "a", "a");
      check("a" + c + "a" + c, c + "a");
    }
    for (int first = 0; first <= Character.MAX_VALUE; first += BLOCK) {
      char sameLowByte = (char) (first ^ BLOCK);
      check(sameLowByte + " " + (char) first, String.valueOf((char) first));
      checkBetweenMatches(first, BLOCK);
    }
  }

  /** Tries many characters in one text, and after a failure looks for one that is to blame. */
  private void checkBetweenMatches(int first, int count) {
    try {
      check(Words.of(2 * count + 1, j -> j % 2 == 0 ? 'a' : first + j / 2), "a");
    } catch (CheckFailure failure) {
      IntStream.range(first, first + count).forEach(c -> check("a" + (char) c + "a", "a"));
      throw failure;
    }
  }

  @Property
  @Check(name = "agrees with brute force on near misses", points = 1)
  void onNearMisses(@ForAll("searches") SearchInput input) {
    check(input.text(), input.pattern());
  }
}

package stringmatching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.stringmatching.GapPattern;
import workbook.stringmatching.OverlapAutomaton;

/**
 * The references on every short string over two letters. The strings are longer than the suites can
 * afford, and the oracles are not theirs: mostly the library search that answers may not use.
 */
class ShortStringsTest {
  private static final List<String> TEXTS = words("ab", 0, 9);
  private static final List<String> SHORTER_TEXTS = words("ab", 0, 7);
  private static final List<String> PATTERNS = words("ab", 1, 5);

  @Test
  void replacersAgreeWithTheLibrary() {
    for (String pattern : PATTERNS) {
      OverlapAutomaton table = new OverlapTable().build(pattern);
      agree(
          TEXTS,
          pattern,
          text -> text.replace(pattern, "aXb"),
          List.of(
              text -> new ReplaceNaive().replace(text, pattern, "aXb"),
              text -> new ReplaceKmp().replace(text, pattern, "aXb"),
              text -> new ReplaceByOverlap().replace(text, table, "aXb")));
    }
  }

  @Test
  void wholeWordsAgreeWithLookaround() {
    List<String> texts = words("a-", 0, 9);
    for (String pattern : words("a-", 1, 5)) {
      Pattern regex = Pattern.compile("(?<!a)" + pattern + "(?!a)");
      agree(
          texts,
          pattern,
          text -> regex.matcher(text).replaceAll("a"),
          List.of(text -> new ReplaceWords().replace(text, pattern, "a")));
    }
  }

  @Test
  void wildcardsAgreeWithDots() {
    for (String pattern : words("ab.", 1, 5)) {
      Pattern regex = Pattern.compile(pattern);
      agree(
          SHORTER_TEXTS,
          pattern,
          text -> regex.matcher(text).replaceAll("X"),
          List.of(text -> new DontCare().replace(text, pattern, "X", '.')));
    }
  }

  @Test
  void searchFindsEveryStartAndOverlapIsTheLongest() {
    for (String pattern : PATTERNS) {
      for (String text : TEXTS) {
        int[] starts =
            IntStream.range(0, text.length()).filter(i -> text.startsWith(pattern, i)).toArray();
        assertArrayEquals(starts, new KmpSearch().find(text, pattern), () -> pattern + " " + text);
      }
      agree(
          TEXTS,
          pattern,
          text -> overlap(text, pattern),
          List.of(text -> new Overlap().overlap(text, pattern)));
    }
  }

  @Test
  void tablesFollowTheirDefinitions() {
    for (String pattern : words("ab", 1, 12)) {
      int[] fail = new KmpFailure().failure(pattern);
      OverlapAutomaton table = new OverlapTable().build(pattern);
      for (int i = 0; i <= pattern.length(); i++) {
        String prefix = pattern.substring(0, i);
        assertEquals(i == 0 ? 0 : overlap(prefix.substring(1), pattern).length(), fail[i], pattern);
        for (char c : "abc".toCharArray()) {
          assertEquals(overlap(prefix + c, pattern).length(), table.overlapLength(i, c), pattern);
        }
      }
    }
  }

  @Test
  void gapsAndGreedySubsequencesAgreeWithReluctantMatching() {
    for (String pattern : words("ab*", 1, 5)) {
      if (pattern.matches("[ab]+(\\*[ab]+)*")) {
        GapPattern gaps = GapPattern.parse(pattern);
        Pattern regex = reluctant(gaps.pieces());
        agree(
            SHORTER_TEXTS,
            pattern,
            text -> groupStarts(regex.matcher(text)).stream().findFirst(),
            List.of(text -> new Gaps().find(text, gaps).map(Arrays::toString)));
      }
    }
    for (String pattern : words("ab", 1, 4)) {
      Pattern regex = reluctant(pattern.chars().mapToObj(Character::toString).toList());
      agree(
          TEXTS,
          pattern,
          text -> groupStarts(regex.matcher(text)),
          List.of(text -> shown(new Subsequence().find(text, pattern))));
    }
  }

  @Test
  void everySetOfPositionsIsAnOccurrenceOfWhatItSpells() {
    for (String text : SHORTER_TEXTS) {
      int n = text.length();
      List<String> seen = new ArrayList<>();
      for (String pattern : words("ab", 1, n)) {
        List<int[]> occurrences = new SubsequenceAll().findAll(text, pattern);
        for (int[] positions : occurrences) {
          StringBuilder spelt = new StringBuilder();
          Arrays.stream(positions).forEach(i -> spelt.append(text.charAt(i)));
          assertEquals(pattern, spelt.toString(), text);
          assertArrayEquals(Arrays.stream(positions).sorted().distinct().toArray(), positions);
        }
        seen.addAll(shown(occurrences));
      }
      assertEquals((1 << n) - 1, seen.size(), text);
      assertEquals(seen.size(), seen.stream().distinct().count(), text);
    }
  }

  @Test
  void hammingDistanceCountsTheMismatches() {
    for (int n = 0; n <= 7; n++) {
      List<String> equallyLong = words("ab", n, n);
      for (String a : equallyLong) {
        agree(
            equallyLong,
            a,
            b ->
                (int)
                    IntStream.range(0, a.length()).filter(i -> a.charAt(i) != b.charAt(i)).count(),
            List.of(
                b ->
                    new HammingLcp()
                        .distance(
                            a.length(),
                            (i, j) -> WorkedExamples.lcp(a.substring(i), b.substring(j)))));
      }
    }
  }

  private static <T> void agree(
      List<String> texts,
      String pattern,
      Function<String, T> oracle,
      List<Function<String, T>> answers) {
    for (String text : texts) {
      T expected = oracle.apply(text);
      answers.forEach(
          answer -> assertEquals(expected, answer.apply(text), () -> pattern + " in " + text));
    }
  }

  private static String overlap(String a, String b) {
    return b.startsWith(a) ? a : overlap(a.substring(1), b);
  }

  private static Pattern reluctant(List<String> pieces) {
    return Pattern.compile("(" + String.join(").*?(", pieces) + ")");
  }

  private static List<String> groupStarts(Matcher matcher) {
    return shown(
        matcher
            .results()
            .map(match -> IntStream.rangeClosed(1, match.groupCount()).map(match::start).toArray())
            .toList());
  }

  private static List<String> shown(List<int[]> lists) {
    return lists.stream().map(Arrays::toString).toList();
  }

  /** Counts in the base of the letters, for each length in turn. */
  private static List<String> words(String letters, int shortest, int longest) {
    List<String> words = new ArrayList<>();
    int base = letters.length();
    for (int length = shortest; length <= longest; length++) {
      for (int number = 0; number < Math.pow(base, length); number++) {
        StringBuilder word = new StringBuilder();
        for (int rest = number; word.length() < length; rest /= base) {
          word.append(letters.charAt(rest % base));
        }
        words.add(word.toString());
      }
    }
    return words;
  }
}

package workbook.stringmatching.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import workbook.stringmatching.SearchInput;

/** Strings to test with. */
final class Words {
  /** Characters that code tends to treat specially: as separators, escapes, or halves of a pair. */
  static final String AWKWARD = "#$|*?.\\ \n\0\1€¬\u0161\uffff\ude00\ud83d";

  private Words() {}

  /** Every string over the letters with a length in the range, shortest first. */
  static List<String> all(String letters, int shortest, int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < longest; i++) {
      for (int j = 0; j < letters.length(); j++) {
        words.add(words.get(i) + letters.charAt(j));
      }
    }
    return words.stream().filter(word -> word.length() >= shortest).toList();
  }

  static void forEachPair(
      List<String> texts, List<String> patterns, BiConsumer<String, String> use) {
    texts.forEach(text -> patterns.forEach(pattern -> use.accept(text, pattern)));
  }

  static String random(String letters, int length, Random random) {
    return of(length, i -> letters.charAt(random.nextInt(letters.length())));
  }

  /** The string whose character i has the given code. */
  static String of(int length, IntUnaryOperator code) {
    char[] word = new char[length];
    for (int i = 0; i < length; i++) {
      word[i] = (char) code.applyAsInt(i);
    }
    return new String(word);
  }

  /** A run of the letter a. */
  static String run(int length) {
    return "a".repeat(length);
  }

  /** Two runs of a, each of this length, with one b between them. */
  static String brokenRun(int half) {
    return run(half) + "b" + run(half);
  }

  /**
   * Goes round and round a few letters, from the first Chinese one on. Their codes lie far apart,
   * so that the usual hash of a state and a letter, 31x + y, seldom collides.
   */
  static String cycle(int letters, int length) {
    return of(length, i -> '一' + i % letters * 163);
  }

  /** A prefix of abaababaabaab…, which is full of long borders. */
  static String fibonacci(int length) {
    StringBuilder word = new StringBuilder("ab");
    int previous = 1;
    while (word.length() < length) {
      String next = word.substring(0, previous);
      previous = word.length();
      word.append(next);
    }
    return word.substring(0, length);
  }

  /** A prefix of abbabaab…, or with the letters "ba" of its complement. */
  static String thueMorse(String letters, int length) {
    return of(length, i -> letters.charAt(Integer.bitCount(i) % 2));
  }

  /** Patterns over three arbitrary characters, in texts made of near misses and matches. */
  static Arbitrary<SearchInput> searches() {
    Arbitrary<Character> character =
        Arbitraries.oneOf(
            Arbitraries.of(("abA" + AWKWARD).toCharArray()),
            Arbitraries.integers().between(0, Character.MAX_VALUE).map(c -> (char) c.intValue()));
    return Combinators.combine(
            character.list().ofSize(3),
            Arbitraries.of(0, 0, 0, 1, 1, 2).list().ofMinSize(1).ofMaxSize(8),
            Arbitraries.integers().between(0, 12).list().ofMaxSize(6))
        .as(Words::search);
  }

  /** A fragment is one of the letters, or beyond those a prefix of the pattern. */
  private static SearchInput search(
      List<Character> letters, List<Integer> spelling, List<Integer> fragments) {
    String pattern = of(spelling.size(), j -> letters.get(spelling.get(j)));
    StringBuilder text = new StringBuilder();
    for (int fragment : fragments) {
      if (fragment < letters.size()) {
        text.append(letters.get(fragment));
      } else {
        text.append(pattern, 0, Math.min(pattern.length(), fragment - letters.size() + 1));
      }
    }
    return new SearchInput(text.toString(), pattern);
  }
}

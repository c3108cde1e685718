package stringmatching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import workbook.stringmatching.GapPattern;

/** The inputs that the chapters and their figures share, and records of real runs on them. */
final class WorkedExamples {
  static final String TOPIC = "string-matching";
  static final String AUTOMATON_PATTERN = "ababc";
  static final String KMP_PATTERN = "abaababa";
  static final String KMP_TEXT = "abaabaababaabc";
  static final String WILDCARD_PATTERN = "a???b??c";
  static final String GAP_TEXT = "babacbcaaa";
  static final GapPattern GAP_PATTERN = GapPattern.parse("ab*c*aa");
  static final String HAMMING_A = "abcabcabcabc";
  static final String HAMMING_B = "abcxbcabyzbc";

  /** One letter of a KMP search: the states in which it was tried, and the state it led to. */
  record Move(List<Integer> tried, int state) {}

  /** One query lcp(from, from), with its reply. */
  record Query(int from, int reply) {
    int landing() {
      return from + reply;
    }
  }

  private WorkedExamples() {}

  static List<Move> kmpMoves(String text, String pattern) {
    KmpAutomaton automaton = new KmpAutomaton(pattern);
    int[] fail = new KmpFailure().failure(pattern);
    List<Move> moves = new ArrayList<>();
    int state = 0;
    for (char letter : text.toCharArray()) {
      int next = automaton.step(state, letter);
      List<Integer> tried = new ArrayList<>(List.of(state));
      while (state > 0 && state + 1 != next) {
        state = fail[state];
        tried.add(state);
      }
      moves.add(new Move(tried, next));
      state = next;
    }
    return moves;
  }

  static List<Query> hammingQueries() {
    List<Query> queries = new ArrayList<>();
    new HammingLcp()
        .distance(
            HAMMING_A.length(),
            (i, j) -> {
              int reply = lcp(HAMMING_A.substring(i), HAMMING_B.substring(j));
              queries.add(new Query(i, reply));
              return reply;
            });
    return queries;
  }

  static int lcp(String a, String b) {
    int mismatch = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return mismatch < 0 ? a.length() : mismatch;
  }

  static String commas(int... numbers) {
    return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }
}

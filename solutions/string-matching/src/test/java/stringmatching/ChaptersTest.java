package stringmatching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stringmatching.WorkedExamples.AUTOMATON_PATTERN;
import static stringmatching.WorkedExamples.GAP_PATTERN;
import static stringmatching.WorkedExamples.GAP_TEXT;
import static stringmatching.WorkedExamples.KMP_PATTERN;
import static stringmatching.WorkedExamples.KMP_TEXT;
import static stringmatching.WorkedExamples.WILDCARD_PATTERN;
import static stringmatching.WorkedExamples.commas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import stringmatching.WorkedExamples.Move;
import stringmatching.WorkedExamples.Query;
import workbook.authoring.Chapter;
import workbook.stringmatching.NaiveSearch;
import workbook.stringmatching.OverlapAutomaton;
import workbook.stringmatching.SearchInput;

/** The chapters show what the reference answers compute. */
class ChaptersTest {
  private final Chapter naive = chapter("01-naive-search.md");
  private final Chapter overlaps = chapter("02-overlap-automaton.md");
  private final Chapter kmp = chapter("03-knuth-morris-pratt.md");
  private final Chapter dontCares = chapter("04-dont-cares.md");
  private final Chapter subsequences = chapter("05-subsequences-and-gaps.md");
  private final Chapter mismatches = chapter("06-counting-mismatches.md");

  @Test
  void naiveSearchAndItsCases() {
    NaiveSearch.Result found = NaiveSearch.search("abaababb", "abab");
    naive.assertShows("match at %d after %d comparisons", found.start(), found.comparisons());
    for (int n : new int[] {10, 100, 1000}) {
      SearchInput worst = new NaiveWorstCase().build(n);
      naive.assertRow(
          n,
          worst.pattern().length(),
          NaiveSearch.search("c".repeat(n), worst.pattern()).comparisons(),
          NaiveSearch.search(worst.text(), worst.pattern()).comparisons());
    }
  }

  @Test
  void replacements() {
    ReplaceNaive replacer = new ReplaceNaive();
    naive.assertShows("aa by b in aaaaa gives %s", replacer.replace("aaaaa", "aa", "b"));
    naive.assertShows("a by aa in aba gives %s", replacer.replace("aba", "a", "aa"));
    naive.assertShows("ab by x in aba gives %s", replacer.replace("aba", "ab", "x"));
    naive.assertShows("ab by nothing in aabb gives %s", replacer.replace("aabb", "ab", ""));
    String cats = "cat, cats, bobcat, cat";
    naive.assertShows("%s into %s", cats, new ReplaceWords().replace(cats, "cat", "dog"));
  }

  @Test
  void overlapTableAndItsRun() {
    overlaps.assertShows("overlap(ababa, ababc) = %s.", new Overlap().overlap("ababa", "ababc"));
    OverlapAutomaton table = new OverlapTable().build(AUTOMATON_PATTERN);
    for (int i = 0; i <= table.patternLength(); i++) {
      overlaps.assertRow(
          i,
          AUTOMATON_PATTERN.substring(0, i),
          table.overlapLength(i, 'a'),
          table.overlapLength(i, 'b'),
          table.overlapLength(i, 'c'));
    }
    List<Move> run = WorkedExamples.kmpMoves("abababcab", AUTOMATON_PATTERN);
    overlaps.assertShows(
        "each letter are %s.", commas(run.stream().mapToInt(Move::state).toArray()));
    int[] shadows = Arrays.copyOfRange(new KmpFailure().failure(AUTOMATON_PATTERN), 1, 6);
    overlaps.assertShows("states 1 to 5 are %s.", commas(shadows));
    OverlapAutomaton aaa = new OverlapTable().build("aaa");
    int[] column = IntStream.rangeClosed(0, 3).map(i -> aaa.overlapLength(i, 'a')).toArray();
    overlaps.assertShows("reads %s from", commas(column));
  }

  @Test
  void failureFunction() {
    int[] fail = new KmpFailure().failure(KMP_PATTERN);
    for (int i = 1; i < fail.length; i++) {
      kmp.assertRow(i, KMP_PATTERN.substring(0, i), KMP_PATTERN.substring(0, fail[i]), fail[i]);
    }
    int m = KMP_PATTERN.length();
    kmp.assertShows("lengths are %s.", commas(fail[m], fail[fail[m]], fail[fail[fail[m]]]));
    kmp.assertShows("For %s it is %d.", KMP_PATTERN, m - fail[m]);
    kmp.assertShows("should be %s.", commas(new KmpFailure().failure("aaab")));
  }

  @Test
  void kmpSearch() {
    List<Move> moves = WorkedExamples.kmpMoves(KMP_TEXT, KMP_PATTERN);
    for (int i = 6; i < moves.size(); i++) {
      int[] tried = moves.get(i).tried().stream().mapToInt(Integer::intValue).toArray();
      kmp.assertRow(i, KMP_TEXT.charAt(i), commas(tried), moves.get(i).state());
    }
    int links = moves.stream().mapToInt(move -> move.tried().size() - 1).sum();
    kmp.assertShows("%d letters needed %d failure links", moves.size(), links);
    kmp.assertShows("reports a match at %s.", commas(new KmpSearch().find(KMP_TEXT, KMP_PATTERN)));
    kmp.assertShows("the matches are %s.", commas(new KmpSearch().find("ABABA", "ABA")));
  }

  @Test
  void shiftTables() {
    dontCares.assertRow(row("shift", DontCare.shiftTable(WILDCARD_PATTERN, '?')));
    dontCares.assertShows("It is %s.", commas(DontCare.shiftTable("??a?", '?')));
    dontCares.assertShows(
        "abcaacac gives %s.", new DontCare().replace("abcaacac", "a?c", "X", '?'));
  }

  @Test
  void subsequencesAndGaps() {
    subsequences.assertShows("reports %s.", tuples(new Subsequence().find("babcabcbac", "abc")));
    List<int[]> pairs = new SubsequenceAll().findAll("aaaa", "aa");
    subsequences.assertShows("in %d ways: %s.", pairs.size(), tuples(pairs));
    subsequences.assertShows(CombinatoricsUtils.binomialCoefficient(40, 20));
    int[][] next = SubsequenceAll.nextChoices("ababcab", "abc");
    for (int j = 0; j < next.length; j++) {
      subsequences.assertRow(row("next[" + j + "], for " + "abc".charAt(j), next[j]));
    }
    subsequences.assertShows("are %s.", tuples(new SubsequenceAll().findAll("ababcab", "abc")));
    int[] starts = new Gaps().find(GAP_TEXT, GAP_PATTERN).orElseThrow();
    subsequences.assertShows("start at %s.", commas(starts));
  }

  @Test
  void hammingQueries() {
    List<Query> queries = WorkedExamples.hammingQueries();
    for (Query query : queries) {
      mismatches.assertRow(
          "lcp(" + commas(query.from(), query.from()) + ")", query.reply(), query.landing());
    }
    String a = WorkedExamples.HAMMING_A;
    String b = WorkedExamples.HAMMING_B;
    long distance = IntStream.range(0, a.length()).filter(i -> a.charAt(i) != b.charAt(i)).count();
    assertEquals(distance + 1, queries.size());
    mismatches.assertShows("distance is %d, found with %d queries", distance, queries.size());
  }

  private static Chapter chapter(String fileName) {
    return Chapter.of(WorkedExamples.TOPIC, fileName);
  }

  private static List<String> row(String header, int[] values) {
    List<String> cells = new ArrayList<>(List.of(header));
    Arrays.stream(values).forEach(value -> cells.add(value < 0 ? "-" : Integer.toString(value)));
    return cells;
  }

  private static String tuples(List<int[]> lists) {
    return lists.stream().map(list -> "(" + commas(list) + ")").collect(Collectors.joining(", "));
  }
}

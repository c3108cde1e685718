package workbook.multiplication.suite;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.CheckFailure;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Verdict;
import workbook.harness.cost.Bound;
import workbook.harness.notation.Arguments;
import workbook.harness.notation.Display;
import workbook.meter.Ban;
import workbook.multiplication.InPlaceSquarer;
import workbook.multiplication.Natural;

/** States and grades square-in-place. */
@Statement(
    id = "square-in-place",
    title = "Square in place",
    chapter = "06-squaring-in-place.md",
    bound = "O(n^log₂3) steps, and O(n) space under the ceiling above",
    usage = "A",
    task =
        """
        Write the square of `digits` into `result`, by differences. Both hold one decimal digit a
        cell, least significant first. There are n ≥ 1 digits, perhaps with leading zeros, and
        `result` has 2n cells, all 0. Leave `digits` as it is.

        Recurse on ranges of the arrays, and make new arrays only for the difference and its square.
        At n = 1,024 you may hold at most 3n words of 8 bytes at once beside the arguments, which is
        room for 6n ints. The base case may be any length from 1 to 256 digits. `Natural`, and the
        products, powers and divisions of BigInteger and BigDecimal, are not allowed.

        Example: {3, 6, 1, 3} is 3163, and its square is {9, 6, 5, 4, 0, 0, 0, 1}.
        """,
    hints = {
      "A range of an array is a number too. Where in the result do the squares of the two halves"
          + " belong, and do they overlap?",
      "Write the two outer squares side by side, straight into the result. Only the difference and"
          + " its square need room of their own, and the square can turn into the middle term.",
      "Write square(a, lo, n, out, at). Square the low m digits to out[at] and the rest to"
          + " out[at + 2m]. Square their difference into a new array of 2m cells, and replace each"
          + " cell by low² + high² − itself. Add that from out[at + m] on, with Math.floorDiv and"
          + " floorMod, until the carry is zero."
    })
public class SquareInPlaceSuite extends NaturalSuite<InPlaceSquarer> {
  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    budget(ROOMY_BUDGET);
    for (String number : List.of("7", "0", "12", "987", "3163", "12345")) {
      check(Natural.parse(number).toDigits());
    }
    check(new int[] {5, 0, 0});
    for (int n = 1; n <= 40; n++) {
      check(Numbers.nines(n, 10).toDigits());
      check(Numbers.runs(n, 10, random()).toDigits());
    }
    // Like 3163², these squares just reach a power of ten, so the last carry runs a long way.
    for (int n : List.of(9, 40, 101, 300, 601)) {
      BigInteger root = BigInteger.TEN.pow(2 * n - 1).sqrt().add(BigInteger.ONE);
      check(Oracle.toNatural(root, 10).toDigits());
    }
  }

  @Property
  @Check(name = "agrees with BigInteger", points = 3)
  void agreesWithBigInteger(@ForAll("digits") int[] digits) {
    check(digits);
  }

  @Test
  @Cost(name = "grows like n^1.585", points = 2)
  void costInSteps() {
    verifySubquadratic(
        steps(THREE_HALVES).sizes(128, 2_048).ceiling(8_000),
        this::checkRandom,
        (n, random) -> check(Numbers.nines(n, 10).toDigits()));
  }

  @Test
  @Cost(name = "holds at most 3n words at once", points = 3)
  void costInWords() {
    // Just above a long base case, linear space rises too steeply to judge its growth.
    space(Bound.N)
        .sizes(512, 1_024)
        .ceiling(3)
        .ceilingOnly()
        .on("random digits", this::checkRandom)
        .verify();
  }

  @Provide
  Arbitrary<int[]> digits() {
    return Arbitraries.oneOf(
            Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(70),
            Arbitraries.strings().withChars("09").ofMinLength(1).ofMaxLength(70))
        .map(text -> text.chars().map(c -> c - '0').toArray());
  }

  @Override
  protected List<Ban> bans() {
    Ban copies = Ban.type(Natural.class, "a Natural is a copy, so work on ranges of the arrays");
    return Stream.concat(super.bans().stream(), Stream.of(copies)).toList();
  }

  @Override
  protected Object run(InPlaceSquarer answer, Arguments arguments) {
    int[] digits = decimal(arguments).toDigits();
    arguments.end();
    int[] result = new int[2 * digits.length];
    answer.square(digits, result);
    if (Arrays.stream(result).anyMatch(cell -> cell < 0 || cell > 9)) {
      throw new CheckFailure(
          Verdict.WRONG_ANSWER, "Not every cell of the result is a digit: " + Display.of(result));
    }
    return Natural.ofDigits(result, 10);
  }

  /** No command repeats a call with leading zeros, since a number that is typed loses them. */
  @Override
  protected Optional<List<String>> runArguments(Method method, Object[] arguments) {
    int[] digits = (int[]) arguments[0];
    return Optional.of(Natural.ofDigits(digits, 10))
        .filter(a -> a.length() == digits.length)
        .map(a -> List.of(a.toString()));
  }

  private void checkRandom(int n, Random random) {
    check(Numbers.random(n, 10, random).toDigits());
  }

  private void check(int[] digits) {
    Natural a = Natural.ofDigits(digits, 10);
    int[] expected = Arrays.copyOf(Oracle.product(a, a).toDigits(), 2 * digits.length);
    int[] result = new int[expected.length];
    answer().square(digits, result);
    require(
        Arrays.equals(result, expected),
        () ->
            "result holds %s, expected %s%s"
                .formatted(
                    Display.of(result),
                    Display.of(expected),
                    Display.firstDifference(result, expected)));
  }
}

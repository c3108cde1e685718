package workbook.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Measures the parts that are named, or all but the longest, and prints a Markdown table. */
public final class SpeedTable {
  private static final List<String> USUAL = List.of("check", "grade", "meter", "answers");

  private SpeedTable() {}

  /** Runs in the top folder of a clone. */
  public static void main(String[] args) throws Exception {
    Path root = Path.of("").toAbsolutePath();
    System.out.println(Row.HEADER);
    for (String part : args.length == 0 ? USUAL : List.of(args)) {
      List<Row> rows =
          switch (part) {
            case "check" -> FeedbackLoop.measure(root);
            case "grade" -> ClassTimes.againstOneByOne(root);
            case "class-size" -> ClassTimes.tenTimesTheClass(root);
            case "meter" -> MeterOverhead.measure(root);
            case "answers" -> AnswerTimes.measure();
            default -> throw new IllegalArgumentException("There is no part called " + part);
          };
      rows.forEach(System.out::println);
    }
  }
}

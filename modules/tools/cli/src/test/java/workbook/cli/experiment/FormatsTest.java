package workbook.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import workbook.harness.experiment.Findings.Table;
import workbook.site.plot.Exhibit;

class FormatsTest {
  private static final Exhibit EXHIBIT =
      new Exhibit(
          "Title",
          List.of(
              new Table("One", List.of("n", "ms"), List.of(List.of("1024", "0.1234"))),
              new Table("Two, \"b\"", List.of("kind", "n"), List.of(List.of("x", "8")))),
          List.of(),
          List.of("So."));

  @Test
  void alignsNumbersRightAndWordsLeft() {
    assertEquals(
        """
        Title

        One
               n       ms
           1,024   0.1234

        Two, "b"
           kind   n
           x      8

        - So.
        """,
        Formats.text(EXHIBIT));
  }

  @Test
  void joinsTablesIntoOneCsvWithOneHeader() {
    assertEquals(
        "table,n,ms,kind\nOne,1024,0.1234,\n\"Two, \"\"b\"\"\",8,,x\n", Formats.csv(EXHIBIT));
  }
}

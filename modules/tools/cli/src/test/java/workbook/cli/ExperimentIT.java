package workbook.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentIT {
  @TempDir Path home;

  @Test
  void fitsTheGrowthOfTheReferenceAndPlotsItBesideTheBound() throws IOException {
    Jar.in(home)
        .with("-Duser.language=de")
        .run("experiment", "count-inversions", "--solution")
        .exits(0)
        .prints("Steps on random input grow like n^1.1")
        .says("count-inversions.html");
    String plot = Files.readString(home.resolve(".workbook/experiments/count-inversions.svg"));
    assertTrue(plot.contains("reversed input") && plot.contains("n log n, scaled"), plot);
  }

  @Test
  void showsAsCsvThatASlowSearchIsLinear() throws IOException {
    search(
        """
        System.out.println("noise");
        for (int i = 0; i < values.length; i++) { if (values[i] == target) { return i; } }
        return -1;
        """);
    List<String> lines = experiment("binary-search", "--csv").exits(0).out().lines().toList();
    assertEquals("table,n,steps,growth,steps / (log n),ms", lines.get(0));
    assertFalse(lines.contains("noise"));
    String[] last = lines.get(lines.size() - 1).split(",", -1);
    assertEquals(2, Double.parseDouble(last[last.length - 3]), 0.3);
  }

  @Test
  void stopsAnAnswerThatNeverEnds() throws IOException {
    search("while (true) { try { target += new int[9999].length; } catch (Throwable t) {} }");
    assertEquals("", experiment("binary-search").exits(1).says("was stopped").out());
  }

  @Test
  void saysWhichAnswerANamedExperimentLacks() {
    experiment("chains").exits(1).says("needs a working answer to binary-chain");
  }

  @Test
  void suggestsANameThatExists() {
    experiment("chain").exits(2).says("Did you mean chains?");
  }

  private Jar.Ran experiment(String name, String... options) {
    List<String> words = new ArrayList<>(List.of("experiment", name, "--dir", "."));
    words.addAll(List.of(options));
    return Jar.in(home).run(words.toArray(String[]::new));
  }

  private void search(String body) throws IOException {
    Files.writeString(
        home.resolve("BinarySearch.java"),
        """
        package recurrences;
        public class BinarySearch implements workbook.recurrences.Searcher {
          public int find(int[] values, int target) { %s }
        }
        """
            .formatted(body));
  }
}

package workbook.meter.jdk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One line of a table about JDK members, written {@code types | members | value}. */
public record Row(Selector selector, String value) {
  /** Reads the table that lies beside a class, skipping blank lines and # comments. */
  public static List<Row> readAll(Class<?> neighbour, String file) {
    try (InputStream in = neighbour.getResourceAsStream(file)) {
      List<Row> rows = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split("\\|", -1);
          rows.add(new Row(new Selector(cells[0].strip(), cells[1].strip()), cells[2].strip()));
        }
      }
      return List.copyOf(rows);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  /** The value of the first row that matches the member. */
  public static Optional<String> lookUp(List<Row> rows, Member member) {
    for (Row row : rows) {
      if (row.selector.matches(member)) {
        return Optional.of(row.value);
      }
    }
    return Optional.empty();
  }
}

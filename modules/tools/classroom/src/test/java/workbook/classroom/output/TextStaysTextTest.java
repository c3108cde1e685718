package workbook.classroom.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TextStaysTextTest {
  @Test
  void noCellStartsAFormula() {
    Spreadsheet sheet = new Spreadsheet();
    sheet.add(List.of("=1+1", " @x", "-2", "a;+b", "student-01", "a,\"b\""));
    assertEquals("\uFEFF'=1+1,' @x,'-2,a;'+b,student-01,\"a,\"\"b\"\"\"\r\n", sheet.text());
  }

  @Test
  void fileNamesAreReadableWherePossible() {
    assertEquals("Student-01-4711", new SafeNames().claim("Stüdent 01 (4711)"));
  }

  @Test
  void fileNamesArePlainAndDistinct() {
    SafeNames names = new SafeNames();
    Set<String> seen = new HashSet<>(Set.of("con"));
    for (String text :
        List.of("a", "A", "a", "a-2", "..", "", "CON", "学生", "../x", "x".repeat(300))) {
      String name = names.claim(text);
      assertTrue(name.matches("\\w[\\w-]{0,79}"), name);
      assertTrue(seen.add(name.toLowerCase(Locale.ROOT)), name);
    }
  }
}

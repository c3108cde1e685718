package workbook.editdistance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class EditTest {
  @Test
  void positionsCountInTheStringThatEarlierEditsLeft() {
    StringBuilder text = new StringBuilder("abc");
    List.of(Edit.delete(0), Edit.substitute(0, 'x'), Edit.insert(2, 'y'))
        .forEach(edit -> edit.applyTo(text));
    assertEquals("xcy", text.toString());
  }

  @Test
  void refusesAPositionThatTheTextLacks() {
    StringBuilder text = new StringBuilder("a");
    assertThrows(IndexOutOfBoundsException.class, () -> Edit.delete(1).applyTo(text));
    assertThrows(IndexOutOfBoundsException.class, () -> Edit.insert(2, 'x').applyTo(text));
  }

  @Test
  void printsInvisibleCharactersByTheirCode() {
    assertEquals("insert(0, 'é')", Edit.insert(0, 'é').toString());
    assertEquals("substitute(3, (char) 0x000A)", Edit.substitute(3, '\n').toString());
  }
}

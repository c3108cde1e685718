package workbook.grader.internal.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedSpacesTest {
  @ParameterizedTest
  @ValueSource(chars = {0xA0, 0x2003, 0x2028, 0x202F, 0x3000})
  void aWideSpaceBecomesPlainOutsideLiterals(char space) {
    assertEquals(
        "char c = '" + space + "';", PastedSpaces.mend("char" + space + "c = '" + space + "';"));
  }

  @ParameterizedTest
  @ValueSource(chars = {0xAD, 0x200B, 0x200F, 0x2060, 0xFEFF})
  void aZeroWidthSpaceGoesOutsideComments(char space) {
    assertEquals("int τ; //" + space, PastedSpaces.mend("in" + space + "t τ; //" + space));
  }
}

package workbook.grader.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import workbook.harness.Verdict;

class ResultsTest {
  private static final String FORMAT_ONE =
      """
      {"format":1,"score":2,"max":9,"exercises":[{"id":"sum","verdict":"wrong-answer","score":2,\
      "max":9,"checks":[\
      {"name":"a","verdict":"passed","score":2,"max":2,"message":"","steps":10},\
      {"name":"b","verdict":"too-slow","score":0,"max":3,"message":"slow","steps":20},\
      {"name":"c","verdict":"wrong-answer","score":0,"max":4,"message":"off","steps":30}],\
      "notes":["renamed"],"needsLook":true}]}
      """;

  @Test
  void formatOneIsReadAndWrittenUnchanged() {
    Results results = ResultsJson.read(FORMAT_ONE);
    assertEquals(Verdict.WRONG_ANSWER, results.exercises().get(0).verdict());
    assertEquals(FORMAT_ONE, ResultsJson.write(results));
  }

  @Test
  void aMessageStaysTextInXml() throws Exception {
    CheckResult check = new CheckResult("a", Verdict.WRONG_ANSWER, 0, 1, "</x>]]>&\0\ud800", 0);
    Results results =
        new Results(List.of(new ExerciseResult("sum", List.of(check), List.of(), false)));
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(JunitXml.write(results))));
    String failure = xml.getElementsByTagName("failure").item(0).getTextContent();
    assertTrue(failure.contains("</x>]]>&\ufffd\ufffd"), failure);
  }
}

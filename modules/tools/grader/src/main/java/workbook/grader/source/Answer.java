package workbook.grader.source;

import java.util.List;
import workbook.harness.Exercise;

/**
 * The sources that one exercise needs, ready to compile, with the answer's own file first.
 *
 * @param notes what had to be mended or chosen
 * @param needsLook whether a person should confirm a choice
 * @param untouched whether the file is still the stub
 */
public record Answer(
    List<SourceFile> sources, List<String> notes, boolean needsLook, boolean untouched) {
  /** What to say when a submission has no answer to an exercise. */
  public static String missing(Exercise exercise) {
    return "No source file declares the class " + exercise.className() + ".";
  }
}

package workbook.grader.worker;

import java.util.List;
import workbook.grader.source.SourceFile;

/** What the parent asks of a worker. */
sealed interface Request {
  /** Compile this answer, and keep it for the checks that follow. */
  record Compile(String exercise, List<SourceFile> sources, long seed) implements Request {}

  /** Run the check with this index on the answer last compiled. */
  record Check(int index) implements Request {}
}

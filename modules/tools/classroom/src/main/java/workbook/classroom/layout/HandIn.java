package workbook.classroom.layout;

import java.util.List;
import workbook.classroom.intake.Upload;

/**
 * What one student handed in, not yet read.
 *
 * @param versions the uploads that count, newest first. Those in one inner list cannot be ordered.
 * @param earlierAttempts how many attempts were set aside because only the last one counts
 */
public record HandIn(
    Student student, boolean late, List<List<Upload>> versions, int earlierAttempts) {
  /** Returns a hand-in that is on time, from a platform that keeps one version. */
  static HandIn of(Student student, List<Upload> uploads) {
    return new HandIn(student, false, List.of(uploads), 0);
  }

  /** Returns a hand-in of the last of the attempts, which come oldest first. */
  static HandIn ofLast(Student student, List<List<Upload>> attempts) {
    int last = attempts.size() - 1;
    return new HandIn(student, false, List.of(attempts.get(last)), last);
  }
}

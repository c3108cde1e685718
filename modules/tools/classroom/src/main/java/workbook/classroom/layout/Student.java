package workbook.classroom.layout;

import java.util.Comparator;

/**
 * Whom a submission belongs to.
 *
 * @param id the platform's identifier, or empty if it gives none
 */
public record Student(String name, String id) {
  /** The order of every list of students; it is the same in all locales. */
  public static final Comparator<Student> ORDER =
      Comparator.comparing(Student::name, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Student::name)
          .thenComparing(Student::id);

  @Override
  public String toString() {
    return id.isEmpty() ? name : name + " (" + id + ")";
  }
}

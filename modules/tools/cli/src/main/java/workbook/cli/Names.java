package workbook.cli;

import java.util.List;
import workbook.harness.Course;
import workbook.harness.Exercise;

/** The exercises and topics that a user names. */
final class Names {
  private Names() {}

  /** As {@link Course#select}, with a remark on each name that could have meant more. */
  static List<Exercise> select(List<String> names) {
    Course course = Course.load();
    for (String name : names) {
      if (course.find(name).filter(e -> e.topic().id().equals(name)).isPresent()) {
        Console.note(name + " means the exercise. For its whole topic, write " + name + "/.");
      }
    }
    return course.select(names);
  }
}

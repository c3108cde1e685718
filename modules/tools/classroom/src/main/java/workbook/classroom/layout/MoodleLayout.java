package workbook.classroom.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.classroom.intake.Item;
import workbook.classroom.intake.Upload;

/** {@code Full Name_participantId_assignsubmission_file_}, as a folder or before a file's name. */
final class MoodleLayout implements Layout {
  private static final Pattern FORM =
      Pattern.compile("(?<name>.+?)_(?<id>\\d+)_assignsubmission_[a-z]+_?(?<file>.*)");

  @Override
  public Platform platform() {
    return Platform.MOODLE;
  }

  @Override
  public boolean claims(Item item) {
    return FORM.matcher(item.name()).matches();
  }

  @Override
  public List<HandIn> split(List<Item> items) {
    Map<Student, List<Upload>> uploads = new HashMap<>();
    for (Item item : items) {
      Matcher match = FORM.matcher(item.name());
      if (match.matches()) {
        uploads
            .computeIfAbsent(
                new Student(match.group("name"), match.group("id")), student -> new ArrayList<>())
            .add(new Upload(match.group("file"), item));
      }
    }
    return uploads.entrySet().stream().map(e -> HandIn.of(e.getKey(), e.getValue())).toList();
  }
}

package workbook.classroom.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import workbook.classroom.intake.Item;
import workbook.classroom.intake.Upload;

/** Folders {@code submission_id}, whose students are named in {@code submission_metadata.yml}. */
final class GradescopeLayout implements Layout {
  private static final String METADATA = "submission_metadata.yml";
  private static final Pattern FOLDER = Pattern.compile("submission_\\d+");

  @Override
  public Platform platform() {
    return Platform.GRADESCOPE;
  }

  @Override
  public boolean claims(Item item) {
    return item.name().equals(METADATA) || FOLDER.matcher(item.name()).matches();
  }

  /** Each member of a group gets the group's files, and so a row of their own. */
  @Override
  public List<HandIn> split(List<Item> items) throws IOException {
    Map<String, List<Student>> submitters = new HashMap<>();
    Map<String, List<Upload>> uploads = new HashMap<>();
    for (Item item : items) {
      if (item.name().equals(METADATA)) {
        submitters.putAll(GradescopeMetadata.submitters(item));
      } else {
        uploads.put(item.name(), List.of(new Upload("", item)));
        submitters.putIfAbsent(item.name(), List.of(new Student(item.name(), "")));
      }
    }
    List<HandIn> handIns = new ArrayList<>();
    for (String folder : submitters.keySet().stream().sorted().toList()) {
      for (Student student : submitters.get(folder)) {
        handIns.add(HandIn.of(student, uploads.getOrDefault(folder, List.of())));
      }
    }
    return handIns;
  }
}

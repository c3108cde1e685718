package workbook.classroom.layout;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.classroom.intake.Item;
import workbook.classroom.intake.Upload;
import workbook.grader.input.SavedText;

/** {@code assignment_username_attempt_time_file}, and a receipt in a {@code .txt} an attempt. */
final class BlackboardLayout implements Layout {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<owner>.+?_.+?)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(?<file>.+))");

  /** A receipt's first line, in any language: {@code Name: Full Name (username)}. */
  private static final Pattern RECEIPT = Pattern.compile("[^:\\n]+: *(.+) \\((.+)\\)");

  private static final int RECEIPT_BYTES = 1024;

  @Override
  public Platform platform() {
    return Platform.BLACKBOARD;
  }

  @Override
  public boolean claims(Item item) {
    return FORM.matcher(item.name()).matches();
  }

  @Override
  public List<HandIn> split(List<Item> items) {
    // An owner is "assignment_username". Times sort as text.
    NavigableMap<String, Map<String, List<Upload>>> attempts = new TreeMap<>();
    Map<String, Student> named = new HashMap<>();
    for (Item item : items) {
      Matcher match = FORM.matcher(item.name());
      if (!match.matches()) {
        continue;
      }
      String owner = match.group("owner");
      List<Upload> uploads =
          attempts
              .computeIfAbsent(owner, key -> new TreeMap<>())
              .computeIfAbsent(match.group("time"), key -> new ArrayList<>());
      if (match.group("file") == null) {
        studentIn(item, owner).ifPresent(student -> named.put(owner, student));
      } else {
        uploads.add(new Upload(match.group("file"), item));
      }
    }
    int start = usernameStart(attempts.firstKey(), attempts.lastKey());
    List<HandIn> handIns = new ArrayList<>();
    attempts.forEach(
        (owner, byTime) -> {
          String username = owner.substring(start);
          Student student = named.getOrDefault(owner, new Student(username, username));
          handIns.add(HandIn.ofLast(student, List.copyOf(byTime.values())));
        });
    return handIns;
  }

  /** Both parts may hold underscores, so the assignment is what all the sorted owners share. */
  private static int usernameStart(String first, String last) {
    int end = first.lastIndexOf('_');
    while (end >= 0 && !last.startsWith(first.substring(0, end + 1))) {
      end = first.lastIndexOf('_', end - 1);
    }
    return end + 1;
  }

  private static Optional<Student> studentIn(Item receipt, String owner) {
    try (InputStream in = receipt.open()) {
      Matcher line = RECEIPT.matcher(SavedText.decode(in.readNBytes(RECEIPT_BYTES)));
      return line.lookingAt() && owner.endsWith("_" + line.group(2))
          ? Optional.of(new Student(line.group(1), line.group(2)))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty(); // The username in the file's name will do.
    }
  }
}

package workbook.classroom.layout;

import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import workbook.classroom.intake.Item;
import workbook.classroom.intake.Upload;

/** {@code name[_LATE]_userId_fileId_file}, or {@code [LATE_]anon_id_fileId_file}. */
final class CanvasLayout implements Layout {
  private static final String NAME = "(?<name>.+?)(?<late>_(?:LATE|late))?_";
  private static final String ANONYMOUS = "(?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)_";
  private static final String FILE = "(?<fileId>[1-9]\\d{0,17})_(?<file>.+)";
  private static final String TYPED_IN = "(?<fileId>)(?<file>(?:text|link)\\.html)";

  /**
   * Long numbers are tried first, so that the 2 in {@code team_2_4711_90210_x} stays in the name.
   */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(ANONYMOUS + FILE),
          Pattern.compile(ANONYMOUS + TYPED_IN),
          Pattern.compile(NAME + "(?<id>[1-9]\\d{2,})_(?=\\d{3})" + FILE),
          Pattern.compile(NAME + "(?<id>[1-9]\\d*)_" + TYPED_IN),
          Pattern.compile(NAME + "(?<id>[1-9]\\d*)_" + FILE));

  private record Entry(Student student, boolean late, long fileId, Upload upload) {}

  @Override
  public Platform platform() {
    return Platform.CANVAS;
  }

  @Override
  public boolean claims(Item item) {
    return parse(item).isPresent();
  }

  @Override
  public List<HandIn> split(List<Item> items) {
    return items.stream()
        .flatMap(item -> parse(item).stream())
        .sorted(Comparator.comparingLong(Entry::fileId).reversed())
        .collect(groupingBy(entry -> entry.student().id()))
        .values()
        .stream()
        .map(CanvasLayout::handIn)
        .toList();
  }

  private static HandIn handIn(List<Entry> newestFirst) {
    return new HandIn(
        newestFirst.get(0).student(),
        newestFirst.stream().anyMatch(Entry::late),
        newestFirst.stream().map(entry -> List.of(entry.upload())).toList(),
        0);
  }

  private static Optional<Entry> parse(Item item) {
    return FORMS.stream()
        .map(form -> form.matcher(item.name()))
        .filter(Matcher::matches)
        .findFirst()
        .map(match -> entry(match, item));
  }

  private static Entry entry(Matcher match, Item item) {
    String name = match.group("name");
    String id = match.group("id");
    String fileId = match.group("fileId");
    return new Entry(
        new Student(name.equals("anon") ? "anon_" + id : name, id),
        match.group("late") != null,
        fileId.isEmpty() ? 0 : Long.parseLong(fileId),
        new Upload(match.group("file"), item));
  }
}

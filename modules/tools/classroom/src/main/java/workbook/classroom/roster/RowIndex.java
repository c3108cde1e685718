package workbook.classroom.roster;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import workbook.classroom.layout.Platform;
import workbook.classroom.layout.Student;

/** Finds the rows of a gradebook that a student could be. It never guesses from similar names. */
final class RowIndex {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\h,_]+");
  private static final Pattern NAME_PART =
      Pattern.compile("(?iu)(first|last|given|family|sur|vor|nach) ?name|(pr[eé])?nom");

  /** Their ids are database keys, which would match a student number only by accident. */
  private static final Set<Platform> PRIVATE_IDS =
      Set.of(Platform.CANVAS, Platform.MOODLE, Platform.BRIGHTSPACE);

  private final Platform platform;
  private final Map<String, Set<Integer>> byPlatformId = new HashMap<>();
  private final Map<String, Set<Integer>> byIdentity = new HashMap<>();

  RowIndex(CsvFile file, Columns columns, Platform platform) {
    this.platform = platform;
    OptionalInt idColumn = platformIdColumn(columns, platform);
    List<Integer> identities = columns.identities();
    for (int row : columns.studentRows()) {
      idColumn.ifPresent(
          c -> add(byPlatformId, file.cell(row, c).replaceAll("^\\D+|[.,]0+$", ""), row));
      StringBuilder fullName = new StringBuilder();
      for (int column : identities) {
        String cell = file.cell(row, column);
        add(byIdentity, key(cell), row);
        add(byIdentity, key(cell.replaceFirst("@.*", "")), row);
        if (NAME_PART.matcher(columns.header(column)).matches()) {
          fullName.append(' ').append(cell);
        }
      }
      add(byIdentity, key(fullName.toString()), row);
    }
  }

  /** Where the gradebook has the platform's own ids, they alone decide: names can repeat. */
  Set<Integer> rowsOf(Student student) {
    if (!byPlatformId.isEmpty() && !student.id().isEmpty()) {
      return byPlatformId.getOrDefault(student.id(), Set.of());
    }
    if (!PRIVATE_IDS.contains(platform) && byIdentity.containsKey(key(student.id()))) {
      return byIdentity.get(key(student.id()));
    }
    return byIdentity.getOrDefault(key(student.name()), Set.of());
  }

  private static OptionalInt platformIdColumn(Columns columns, Platform platform) {
    if (platform == Platform.MOODLE && columns.isMoodleWorksheet()) {
      return OptionalInt.of(0);
    }
    return platform == Platform.CANVAS ? columns.canvasId() : OptionalInt.empty();
  }

  private static void add(Map<String, Set<Integer>> index, String key, int row) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, absent -> new TreeSet<>()).add(row);
    }
  }

  /** Ignores case, accents, the order of words, and the zeros that Excel drops from a number. */
  private static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}|^#", "");
    return BETWEEN_WORDS
        .splitAsStream(plain.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", ""))
        .filter(word -> !word.isEmpty())
        .sorted()
        .collect(joining(" "));
  }
}

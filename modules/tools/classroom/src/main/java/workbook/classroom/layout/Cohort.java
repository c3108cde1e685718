package workbook.classroom.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import workbook.classroom.intake.FileNames;
import workbook.classroom.intake.Item;
import workbook.classroom.intake.Upload;
import workbook.harness.BadInput;

/**
 * A download sorted by student.
 *
 * @param handIns in the order of {@link Student#ORDER}
 * @param passedOver the names of files that were taken for nobody's submission
 */
public record Cohort(Platform platform, List<HandIn> handIns, List<String> passedOver) {
  public static final int MAX_SUBMISSIONS = 10_000;

  private static final int MAX_OUTER_FOLDERS = 8;
  private static final Layout PLAIN = new PlainLayout();

  /** The most distinctive names come first, since Canvas's form can occur inside the others. */
  private static final List<Layout> LAYOUTS =
      List.of(
          new MoodleLayout(),
          new BlackboardLayout(),
          new BrightspaceLayout(),
          new GradescopeLayout(),
          new CanvasLayout());

  /** Names that lie at the top of one student's work, and never at the top of a class. */
  private static final Set<String> WORKSPACE = Set.of("exercises", "src", "pom.xml");

  /**
   * Finds the students in a download, looking through any outer folders.
   *
   * @param topics the course's topics; a folder that is named after one is no student
   * @throws BadInput if there are no submissions, or too many
   */
  public static Cohort of(Item root, Set<String> topics) throws IOException {
    Cohort cohort = find(root, topics);
    int count = cohort.handIns().size();
    if (count == 0) {
      throw new BadInput(root.name() + " holds no submissions.");
    }
    if (count > MAX_SUBMISSIONS) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "%s holds %,d submissions, and the limit is %,d. Grade it in parts.",
              root.name(),
              count,
              MAX_SUBMISSIONS));
    }
    return cohort;
  }

  private static Cohort find(Item root, Set<String> topics) throws IOException {
    Optional<List<Item>> classOfOne = Optional.empty();
    List<Item> items = listing(root);
    for (int depth = 0; depth < MAX_OUTER_FOLDERS; depth++) {
      Optional<Layout> layout = recognise(items);
      if (layout.isPresent()) {
        return split(layout.get(), items);
      }
      List<Item> candidates = items.stream().filter(PLAIN::claims).toList();
      if (isOneStudentsWork(candidates, topics) || (depth > 0 && candidates.isEmpty())) {
        return classOfOne.isPresent() ? split(PLAIN, classOfOne.get()) : single(root);
      }
      if (candidates.size() != 1 || !candidates.get(0).isFolder()) {
        return split(PLAIN, candidates.size() == 1 ? classOfOne.orElse(items) : items);
      }
      // A lone folder is either wrapped around the class or the only student in it.
      Item folder = candidates.get(0);
      if (classOfOne.isEmpty() && !isWrapper(folder, root)) {
        classOfOne = Optional.of(items);
      }
      items = listing(folder);
    }
    return split(PLAIN, classOfOne.orElse(items));
  }

  private static List<Item> listing(Item folder) throws IOException {
    return folder.children().stream().filter(item -> !FileNames.isClutter(item.name())).toList();
  }

  /** Finds the platform that named at least half of what could be submissions. */
  private static Optional<Layout> recognise(List<Item> items) {
    for (Layout layout : LAYOUTS) {
      long claimed = items.stream().filter(layout::claims).count();
      long others = items.stream().filter(i -> !layout.claims(i) && PLAIN.claims(i)).count();
      if (claimed > 0 && claimed >= others) {
        return Optional.of(layout);
      }
    }
    return Optional.empty();
  }

  private static boolean isWrapper(Item folder, Item root) {
    return folder.name().equals(root.name()) || folder.name().equalsIgnoreCase("submissions");
  }

  private static boolean isOneStudentsWork(List<Item> items, Set<String> topics) {
    long parts = items.stream().filter(item -> isPartOfWorkspace(item.name(), topics)).count();
    long others =
        items.stream()
            .filter(item -> !isPartOfWorkspace(item.name(), topics))
            .filter(item -> item.isFolder() || FileNames.extension(item.name()).equals("zip"))
            .count();
    Set<String> names = Set.copyOf(items.stream().map(Item::name).toList());
    return (parts > 0 && parts >= others) || names.containsAll(Set.of("exercises", "pom.xml"));
  }

  private static boolean isPartOfWorkspace(String name, Set<String> topics) {
    return WORKSPACE.contains(name)
        || FileNames.extension(name).equals("java")
        || topics.stream().anyMatch(t -> name.equals(t) || name.equals(t.replace("-", "")));
  }

  private static Cohort single(Item root) {
    HandIn handIn = HandIn.of(new Student(root.name(), ""), List.of(new Upload("", root)));
    return new Cohort(Platform.SINGLE, List.of(handIn), List.of());
  }

  /** What the platform did not name, such as a late zip added by hand, is a plain submission. */
  private static Cohort split(Layout layout, List<Item> items) throws IOException {
    List<Item> rest = items.stream().filter(item -> !layout.claims(item)).toList();
    List<HandIn> handIns = new ArrayList<>();
    handIns.addAll(layout.split(items.stream().filter(layout::claims).toList()));
    handIns.addAll(PLAIN.split(rest.stream().filter(PLAIN::claims).toList()));
    handIns.sort(Comparator.comparing(HandIn::student, Student.ORDER));
    List<String> passedOver =
        rest.stream()
            .filter(item -> !PLAIN.claims(item))
            .map(Item::name)
            .filter(name -> !name.equals("index.html"))
            .toList();
    return new Cohort(layout.platform(), List.copyOf(handIns), passedOver);
  }
}

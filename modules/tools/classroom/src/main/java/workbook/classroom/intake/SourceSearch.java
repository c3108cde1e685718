package workbook.classroom.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import workbook.grader.input.SavedText;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.harness.BadInput;

/** Searches one student's uploads for Java sources, within limits that hold for all of them. */
final class SourceSearch {
  private static final int MIB = 1 << 20;
  private static final int MAX_NESTING = 3;
  private static final int MAX_PATH_LENGTH = 1000;
  private static final int MAX_REMARKS = 20;
  private static final int MAX_NAMED = 5;
  private static final Set<String> OTHER_ARCHIVES = Set.of("rar", "7z", "xz", "bz2", "gz", "zipx");

  private final Allowance files = new Allowance(100_000, "It has over 100,000 files, the limit.");
  private final Allowance sourceFiles =
      new Allowance(2_000, "It has over 2,000 source files, the limit.");
  private final Allowance sourceBytes =
      new Allowance(16L * MIB, "Its sources come to over 16 MiB, the limit.");
  private final Allowance unpacked =
      new Allowance(512L * MIB, "Its archives unpack to over 512 MiB, the limit.");

  private final List<SourceFile> found = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final List<String> otherFiles = new ArrayList<>();
  private long otherCount;
  private boolean sawClassFile;

  /**
   * Returns the sources in some uploads.
   *
   * @throws BadInput if a limit on the whole submission is passed
   */
  List<SourceFile> search(List<Upload> uploads) {
    found.clear();
    for (Upload upload : uploads) {
      // Folders without a name of their own are told apart by the name that they came under.
      boolean ambiguous = upload.name().isEmpty() && uploads.size() > 1;
      visit(ambiguous ? upload.item().name() : upload.name(), upload.item());
    }
    return List.copyOf(found);
  }

  List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  /** Says what was handed in, for a submission in which no source was found. */
  String whyEmpty() {
    if (sawClassFile) {
      return "It holds compiled .class files but no .java source, and only sources are graded.";
    }
    if (otherCount == 0) {
      return "It is empty: no file was handed in.";
    }
    String more = otherCount > MAX_NAMED ? " and " + (otherCount - MAX_NAMED) + " more" : "";
    return "It holds no Java source that counts, only "
        + String.join(", ", otherFiles)
        + more
        + ".";
  }

  private void visit(String path, Item item) {
    files.spend(1);
    try {
      switch (item.kind()) {
        case LINK -> link(path.isEmpty() ? item.name() : path);
        case FOLDER -> {
          for (Item child : item.children()) {
            if (!FileNames.isClutter(child.name())) {
              visit(join(path, child.name()), child);
            }
          }
        }
        case FILE -> {
          if (isWanted(path)) {
            try (InputStream content = item.open()) {
              read(path, content, 0);
            }
          }
        }
      }
    } catch (IOException e) {
      concern((path.isEmpty() ? "The folder" : path) + " is damaged or may not be read.");
    }
  }

  /** Decides by its path whether to read a file, and takes note of it if not. */
  private boolean isWanted(String path) {
    String extension = FileNames.extension(path);
    if (FileNames.parts(path).stream().anyMatch(FileNames::isClutter)) {
      return false;
    }
    if (extension.equals("java") ? Submission.matters(path) : isArchiveThatCounts(path)) {
      return true;
    }
    if (OTHER_ARCHIVES.contains(extension) && holdsWhatCounts(path)) {
      concern(path + " was not opened: only zip and tar archives are. Hand in a zip instead.");
    } else if (extension.equals("txt") && FileNames.stem(path).endsWith(".java")) {
      concern(path + " was not read, because its name does not end in .java.");
    }
    sawClassFile |= extension.equals("class");
    if (otherCount++ < MAX_NAMED) {
      otherFiles.add(path);
    }
    return false;
  }

  private static boolean isArchiveThatCounts(String path) {
    return Archive.canRead(path) && holdsWhatCounts(path);
  }

  /** Tells whether a source inside {@code path} would count; one in {@code target/} would not. */
  private static boolean holdsWhatCounts(String path) {
    return Submission.matters(path + "/Answer.java");
  }

  private void read(String path, InputStream content, int nesting) throws IOException {
    if (!Archive.canRead(path)) {
      readSource(path, content);
    } else if (nesting == MAX_NESTING) {
      concern(path + " was not opened: archives may be nested " + MAX_NESTING + " deep.");
    } else {
      readArchive(path, content, nesting + 1);
    }
  }

  private void readSource(String path, InputStream content) throws IOException {
    sourceFiles.spend(1);
    byte[] bytes = content.readNBytes(MIB + 1);
    sourceBytes.spend(bytes.length);
    if (bytes.length > MIB) {
      concern(path + " was not read: it is over 1 MiB, the limit for a source file.");
    } else {
      found.add(new SourceFile(path, SavedText.decode(bytes)));
    }
  }

  private void readArchive(String archive, InputStream content, int nesting) {
    Archive.Visitor visitor =
        new Archive.Visitor() {
          @Override
          public void file(String entry, InputStream in) throws IOException {
            files.spend(1);
            String path = join(archive, entry);
            if (!entry.endsWith("\\") && isWanted(path)) {
              read(path, in, nesting);
            }
          }

          @Override
          public void link(String entry) {
            files.spend(1);
            SourceSearch.this.link(join(archive, entry));
          }
        };
    int before = found.size();
    try {
      new Archive(archive, unpacked, visitor).read(content);
    } catch (Archive.Unreadable e) {
      String saved = found.size() > before ? " The sources before the damage were graded." : "";
      concern(archive + " " + e.getMessage() + "." + saved);
    }
  }

  private void link(String path) {
    if (holdsWhatCounts(path)) {
      concern(path + " is a link or a special file, and was not followed.");
    }
  }

  private void concern(String text) {
    if (remarks.size() < MAX_REMARKS) {
      remarks.add(Remark.concern(text));
    }
  }

  private static String join(String folder, String name) {
    String path = String.join("/", FileNames.parts(folder + "/" + name));
    if (path.length() > MAX_PATH_LENGTH) {
      throw new BadInput("It has a path of over 1,000 characters, the limit.");
    }
    return path;
  }
}

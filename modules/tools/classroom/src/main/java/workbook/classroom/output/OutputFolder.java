package workbook.classroom.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import workbook.harness.BadInput;

/**
 * A folder whose files appear whole or not at all, and in which only our own files are replaced.
 *
 * <p>Before a file is written, its path and a digest of its content are added to a ledger. A file
 * is ours only if the ledger has that very pair. So one that the instructor added or edited is
 * never deleted, and is moved to {@code kept/} if its place is needed.
 */
public final class OutputFolder implements Closeable {
  /** The subfolder for what only the grader reads. */
  public static final String STATE = ".grade";

  private static final String LEDGER = STATE + "/ledger";
  private static final int DIGEST_LENGTH = 16;

  /** Relative, with no step upwards, and valid on every system. */
  private static final Pattern PATH =
      Pattern.compile("\\.?[\\w-][\\w.-]*(/[\\w-][\\w.-]*)*", Pattern.CASE_INSENSITIVE);

  private final Path root;
  private final FileChannel lock;
  private final Set<String> earlier = new HashSet<>();
  private final Set<String> current = new TreeSet<>();
  private final List<String> kept = new ArrayList<>();

  private OutputFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /**
   * Opens the folder for one run at a time, creating it if need be.
   *
   * @param names what the run may write at the top of the folder
   * @throws BadInput if a folder that was never graded into has one of those names already
   */
  public static OutputFolder open(Path root, List<String> names) throws IOException {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInput(root + " is a file. Give --out a folder.");
    }
    if (!Files.exists(root.resolve(LEDGER))) {
      for (String name : names) {
        if (Files.exists(root.resolve(name), NOFOLLOW_LINKS)) {
          throw new BadInput(
              root.resolve(name) + " exists and is not the grader's. Give --out another folder.");
        }
      }
    }
    Files.createDirectories(root.resolve(STATE));
    OutputFolder folder =
        new OutputFolder(root, FileChannel.open(root.resolve(STATE + "/lock"), CREATE, WRITE));
    try {
      folder.begin();
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Writes text as UTF-8. */
  public void write(String path, String text) throws IOException {
    write(path, text.getBytes(UTF_8));
  }

  /** Writes a file, and leaves it untouched if it has this content already. */
  public synchronized void write(String path, byte[] content) throws IOException {
    if (!PATH.matcher(path).matches()) {
      throw new IllegalArgumentException("Not a plain relative path: " + path);
    }
    String line = line(path, content);
    Optional<byte[]> present = content(path);
    boolean unchanged = present.isPresent() && Arrays.equals(present.get(), content);
    if (!unchanged && Files.exists(root.resolve(path), NOFOLLOW_LINKS) && read(path).isEmpty()) {
      keep(path);
    }
    if (!earlier.contains(line)) {
      Files.writeString(root.resolve(LEDGER), "\n" + line, APPEND);
    }
    current.add(line);
    if (!unchanged) {
      replace(path, content);
    }
  }

  /** Returns the text of a file, if we wrote it and nobody has changed it since. */
  public synchronized Optional<String> read(String path) throws IOException {
    return content(path)
        .filter(bytes -> isOurs(line(path, bytes)))
        .map(bytes -> new String(bytes, UTF_8));
  }

  /** Tells whether there is a file at the path, whoever wrote it. */
  public boolean has(String path) {
    return Files.exists(root.resolve(path));
  }

  /** Returns where files that were not ours have been moved to. */
  public synchronized List<String> kept() {
    return kept.stream().sorted().toList();
  }

  /** Ends a complete run: deletes what only earlier runs wrote, and shortens the ledger. */
  public synchronized void removeStale() throws IOException {
    Set<String> wanted = new HashSet<>();
    current.forEach(line -> wanted.add(pathIn(line)));
    for (String line : earlier) {
      String path = pathIn(line);
      if (!wanted.contains(path) && read(path).isPresent()) {
        Files.delete(root.resolve(path));
        removeIfEmpty(root.resolve(path).getParent());
      }
    }
    replace(LEDGER, String.join("\n", current).getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void begin() throws IOException {
    if (!tryLock()) {
      throw new BadInput("Another run is grading into " + root + ". Wait for it to end.");
    }
    Path ledger = root.resolve(LEDGER);
    Files.writeString(ledger, "", CREATE, APPEND);
    try (Stream<String> lines = Files.lines(ledger, ISO_8859_1)) {
      lines
          .filter(line -> line.length() > DIGEST_LENGTH && PATH.matcher(pathIn(line)).matches())
          .forEach(earlier::add);
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private boolean isOurs(String line) {
    return earlier.contains(line) || current.contains(line);
  }

  private Optional<byte[]> content(String path) throws IOException {
    Path file = root.resolve(path);
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        ? Optional.of(Files.readAllBytes(file))
        : Optional.empty();
  }

  /** Writes are made one at a time, so one scratch file serves them all and none pile up. */
  private void replace(String path, byte[] content) throws IOException {
    Path scratch = Files.write(root.resolve(STATE + "/scratch"), content);
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    Files.move(scratch, file, ATOMIC_MOVE);
  }

  private void keep(String path) throws IOException {
    int number = 1;
    while (Files.exists(root.resolve("kept/" + number + "/" + path), NOFOLLOW_LINKS)) {
      number++;
    }
    String place = "kept/" + number + "/" + path;
    Files.createDirectories(root.resolve(place).getParent());
    Files.move(root.resolve(path), root.resolve(place));
    kept.add(place);
  }

  private void removeIfEmpty(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      if (folder.equals(root) || Files.isSymbolicLink(folder) || children.findAny().isPresent()) {
        return;
      }
    }
    Files.delete(folder);
    removeIfEmpty(folder.getParent());
  }

  private static String line(String path, byte[] content) {
    return new Digest().add(content).hex().substring(0, DIGEST_LENGTH) + " " + path;
  }

  private static String pathIn(String line) {
    return line.substring(DIGEST_LENGTH + 1);
  }
}

package workbook.cli.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import workbook.classroom.output.Digest;
import workbook.cli.workspace.Workspace;
import workbook.grader.input.AtomicFile;
import workbook.harness.BadInput;

/**
 * A folder shared with the user's own files. A ledger holds the digest and path of each file that
 * we wrote, and only a file that still matches its line is ever replaced or deleted.
 */
public final class OwnedFolder {
  /** A digest and a path with no step upwards. */
  private static final Pattern LINE = Pattern.compile("\\w{64} [^./\\\\:][^\\\\:]*");

  private final Path root;
  private final Path ledger;

  /**
   * A folder in which each {@code owner} keeps a ledger of its own.
   *
   * @throws BadInput if a file has its name
   */
  public OwnedFolder(Path root, String owner) {
    this.root = root.toAbsolutePath().normalize();
    this.ledger = this.root.resolve("." + owner + ".ledger");
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInput(root + " is a file. Give --out a folder.");
    }
  }

  /** The folder that the user gave or, if that is null, the one of this name in .workbook. */
  public static OwnedFolder chosen(Path given, String name, String owner) {
    Path home = Workspace.nearest(warning -> {}).map(Workspace::root).orElse(Path.of(""));
    return new OwnedFolder(given == null ? home.resolve(".workbook").resolve(name) : given, owner);
  }

  /** The absolute path of a file in it. */
  public Path resolve(String path) {
    return root.resolve(path);
  }

  /**
   * Makes these the owner's files. Cut off at any point, it can be run again.
   *
   * @throws BadInput before anything is written, if someone else's file is in the way
   */
  public void write(Map<String, byte[]> files) {
    try {
      Set<String> earlier = readLedger();
      Set<String> lines = new TreeSet<>();
      Map<String, byte[]> changed = new HashMap<>();
      for (var file : files.entrySet()) {
        String line = line(file.getKey(), file.getValue());
        String present = lineOnDisk(file.getKey());
        boolean ours = earlier.contains(present);
        if (!present.equals(line)) {
          requireFree(file.getKey(), ours);
          changed.put(file.getKey(), file.getValue());
        }
        if (ours || !present.equals(line)) {
          lines.add(line);
        }
      }
      Set<String> both = new TreeSet<>(earlier);
      both.addAll(lines);
      AtomicFile.write(ledger, String.join("\n", both));
      changed.forEach((path, content) -> AtomicFile.write(resolve(path), content));
      for (String line : earlier) {
        if (!files.containsKey(pathIn(line)) && lineOnDisk(pathIn(line)).equals(line)) {
          Files.delete(resolve(pathIn(line)));
        }
      }
      AtomicFile.write(ledger, String.join("\n", lines));
    } catch (IOException e) {
      throw new BadInput("Cannot write into " + root + ": " + e.getMessage(), e);
    }
  }

  private void requireFree(String path, boolean ours) {
    Path file = resolve(path);
    if (!ours && Files.exists(file, NOFOLLOW_LINKS)) {
      throw inTheWay(file);
    }
    for (Path folder = file.getParent(); !folder.equals(root); folder = folder.getParent()) {
      if (Files.exists(folder, NOFOLLOW_LINKS) && !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
        throw inTheWay(folder);
      }
    }
  }

  private Set<String> readLedger() throws IOException {
    Set<String> lines = new TreeSet<>();
    if (Files.exists(ledger)) {
      lines.addAll(Files.readAllLines(ledger, ISO_8859_1));
    }
    if (!lines.stream().allMatch(line -> LINE.matcher(line).matches() && !line.contains("/.."))) {
      throw inTheWay(ledger);
    }
    return lines;
  }

  /** The line that the file at this path would have in the ledger; empty if there is none. */
  private String lineOnDisk(String path) throws IOException {
    Path file = resolve(path);
    return Files.isRegularFile(file, NOFOLLOW_LINKS) ? line(path, Files.readAllBytes(file)) : "";
  }

  private static String line(String path, byte[] content) {
    return new Digest().add(content).hex() + " " + path;
  }

  private static String pathIn(String line) {
    return line.substring(line.indexOf(' ') + 1);
  }

  private static BadInput inTheWay(Path file) {
    return new BadInput(
        file
            + " is in the way: the workbook did not write it, or it was changed since."
            + " Nothing was written. Move it, or give --out another folder.");
  }
}

package workbook.cli.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import workbook.classroom.Assignment;
import workbook.cli.workspace.Workspace;
import workbook.grader.input.AtomicFile;
import workbook.harness.BadInput;

/** Puts a {@link Kit} into a folder without losing anything that is there. */
public record Installer(Workspace workspace) {
  /** How many files were written, and where those that they replaced are kept. */
  public record Changes(int written, List<Path> backups) {}

  /** Makes a workspace, or adds to one what it lacks and brings its tools up to date. */
  public Changes init() {
    Path root = folder();
    if (Files.isDirectory(root.resolve("modules/tools"))) {
      throw new BadInput(root + " is a clone of the workbook, which is a workspace already.");
    }
    byte[] jar = workspace.isHandout() ? JarCopy.forStudents() : JarCopy.whole();
    Kit kit = Kit.of(workspace.assignment(), jar);
    if (!Files.isRegularFile(root.resolve(Kit.LAUNCHER))) {
      for (String path : kit.tools().keySet()) {
        if (differs(root.resolve(path), kit.tools().get(path))) {
          throw new BadInput(root.resolve(path) + " is in the way. Choose another folder.");
        }
      }
    }
    return install(kit);
  }

  /** Makes a handout. Anything else in the folder would go to students too, so it is refused. */
  public void handOut(Assignment assignment) {
    Path root = folder();
    Kit kit = Kit.of(assignment, JarCopy.forStudents());
    kit.tools().put(Workspace.HANDOUT, assignment.withoutSeed().toToml().getBytes(UTF_8));
    Map<Path, byte[]> wanted = new HashMap<>();
    kit.students().forEach((path, content) -> wanted.put(root.resolve(path), content));
    kit.tools().forEach((path, content) -> wanted.put(root.resolve(path), content));
    for (Path file : filesIn(root)) {
      if (!wanted.containsKey(file) || differs(file, wanted.get(file))) {
        throw new BadInput(
            root + " already holds " + root.relativize(file) + ". Give a new or empty folder.");
      }
    }
    install(kit);
  }

  private Changes install(Kit kit) {
    Path root = workspace.root();
    int written = 0;
    List<Path> backups = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : kit.students().entrySet()) {
      if (!Files.exists(root.resolve(file.getKey()))) {
        AtomicFile.write(root.resolve(file.getKey()), file.getValue());
        written++;
      }
    }
    for (Map.Entry<String, byte[]> file : kit.tools().entrySet()) {
      Path path = root.resolve(file.getKey());
      if (!Files.exists(path) || differs(path, file.getValue())) {
        workspace.backups().replace(path, file.getValue()).ifPresent(backups::add);
        written++;
      }
    }
    root.resolve(Kit.LAUNCHER).toFile().setExecutable(true, false);
    return new Changes(written, backups);
  }

  private Path folder() {
    Path root = workspace.root();
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInput(root + " is a file, not a folder.");
    }
    return root;
  }

  /** The files under a folder, but for git's own: a handout is often a template repository. */
  private static List<Path> filesIn(Path root) {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root.resolve("."))) {
      return paths
          .map(Path::normalize)
          .filter(path -> !Files.isDirectory(path) && !path.startsWith(root.resolve(".git")))
          .limit(10_000)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput("Cannot read " + root + ": " + e.getMessage(), e);
    }
  }

  private static boolean differs(Path file, byte[] content) {
    try {
      return Files.exists(file)
          && (Files.isDirectory(file)
              || Files.size(file) != content.length
              || !Arrays.equals(Files.readAllBytes(file), content));
    } catch (IOException e) {
      throw new BadInput("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}

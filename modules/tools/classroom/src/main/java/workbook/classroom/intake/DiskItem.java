package workbook.classroom.intake;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An item on disk. Paths below it that are {@code hidden} are not listed. */
record DiskItem(Path path, Predicate<Path> hidden) implements Item {
  @Override
  public String name() {
    // In an ASCII locale toString loses accented letters, while the URI keeps their bytes.
    List<String> parts = FileNames.parts(path.toUri().getPath());
    return parts.isEmpty() ? "" : parts.get(parts.size() - 1);
  }

  @Override
  public Kind kind() {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      return Kind.FOLDER;
    }
    return Files.isRegularFile(path, NOFOLLOW_LINKS) ? Kind.FILE : Kind.LINK;
  }

  @Override
  public List<Item> children() throws IOException {
    try (Stream<Path> paths = Files.list(path)) {
      return paths
          .filter(hidden.negate())
          .sorted(Comparator.comparing(Path::toString))
          .<Item>map(child -> new DiskItem(child, hidden))
          .toList();
    }
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path, NOFOLLOW_LINKS);
  }
}

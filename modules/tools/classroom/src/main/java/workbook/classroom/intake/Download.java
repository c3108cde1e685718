package workbook.classroom.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipFile;
import workbook.harness.BadInput;

/** A folder or zip that holds a class. Its items may be read from several threads at once. */
public final class Download implements Closeable {
  private final Item root;
  private final Closeable resource;

  private Download(Item root, Closeable resource) {
    this.root = root;
    this.resource = resource;
  }

  /**
   * Opens a folder or zip.
   *
   * @param hidden the real paths inside a folder to pass over, such as the output folder
   * @throws BadInput if the path is neither, or cannot be read
   */
  public static Download open(Path path, Predicate<Path> hidden) throws IOException {
    if (!Files.exists(path)) {
      throw new BadInput("There is no folder or zip at " + path + ".");
    }
    Item item = new DiskItem(path.toRealPath(), hidden);
    if (item.isFolder()) {
      return new Download(item, () -> {});
    }
    try {
      ZipFile zip = ZipFile.builder().setPath(path).setCharset(FileNames.ZIP_ENCODING).get();
      return new Download(ZipItem.treeOf(zip, FileNames.stem(item.name())), zip);
    } catch (IOException e) {
      throw new BadInput(
          path
              + " is not a zip, or it is cut off or damaged."
              + " Download it again, or unpack it and name the folder.");
    }
  }

  /** Returns the folder, or the zip as a folder. */
  public Item root() {
    return root;
  }

  /** Returns the folder at a path from the root. */
  public Item folder(String path) throws IOException {
    Item folder = root;
    for (String name : FileNames.parts(path)) {
      folder =
          folder.children().stream()
              .filter(child -> child.isFolder() && child.name().equals(name))
              .findFirst()
              .orElseThrow(() -> new BadInput(root.name() + " holds no folder " + path + "."));
    }
    return folder;
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}

package workbook.classroom.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/** The entries of a zip, seen as a tree of items. */
final class ZipItem {
  private ZipItem() {}

  /** Returns a folder that holds the zip's entries, for as long as the zip is open. */
  static Item treeOf(ZipFile zip, String name) {
    Folder root = new Folder(name);
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String path = FileNames.pathOf(entry);
      List<String> parts = FileNames.parts(path);
      if (path.endsWith("/") || path.endsWith("\\")) {
        root.descend(parts);
      } else if (!parts.isEmpty()) {
        int last = parts.size() - 1;
        root.descend(parts.subList(0, last)).items.add(new File(parts.get(last), zip, entry));
      }
    }
    return root;
  }

  private record File(String name, ZipFile zip, ZipArchiveEntry entry) implements Item {
    @Override
    public Kind kind() {
      return entry.isUnixSymlink() ? Kind.LINK : Kind.FILE;
    }

    @Override
    public List<Item> children() {
      return List.of();
    }

    @Override
    public InputStream open() throws IOException {
      return ChecksumInputStream.builder()
          .setInputStream(zip.getInputStream(entry))
          .setChecksum(new CRC32())
          .setExpectedChecksumValue(entry.getCrc())
          .get();
    }
  }

  private static final class Folder implements Item {
    private final String name;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Folder> folders = new HashMap<>();

    Folder(String name) {
      this.name = name;
    }

    Folder descend(List<String> parts) {
      Folder folder = this;
      for (String part : parts) {
        folder = folder.folders.computeIfAbsent(part, Folder::new);
      }
      return folder;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Kind kind() {
      return Kind.FOLDER;
    }

    @Override
    public List<Item> children() {
      List<Item> children = new ArrayList<>(items);
      children.addAll(folders.values());
      children.sort(Comparator.comparing(Item::name));
      return children;
    }

    @Override
    public InputStream open() throws IOException {
      throw new IOException(name + " is a folder");
    }
  }
}

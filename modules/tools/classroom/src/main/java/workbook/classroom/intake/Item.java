package workbook.classroom.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A file or folder, on disk or in a {@link Download}'s zip. Nothing is read until it is asked for.
 */
public interface Item {
  /** What an item is. A {@code LINK} also stands for devices and pipes: none of them is read. */
  enum Kind {
    FILE,
    FOLDER,
    LINK
  }

  /** Returns the last part of the path. */
  String name();

  /** Returns what this item is. */
  Kind kind();

  /** Returns what a folder holds, in order of name. */
  List<Item> children() throws IOException;

  /** Opens a file. */
  InputStream open() throws IOException;

  /** Tells whether this item has children. */
  default boolean isFolder() {
    return kind() == Kind.FOLDER;
  }
}

package workbook.classroom.layout;

import java.io.IOException;
import java.util.List;
import workbook.classroom.intake.Item;

/** How one platform names the items at the top of its download. */
interface Layout {
  Platform platform();

  /** Tells whether an item's name has this platform's form. */
  boolean claims(Item item);

  /** Sorts items that this layout claims by student. */
  List<HandIn> split(List<Item> items) throws IOException;
}

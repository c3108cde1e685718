package workbook.harness;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** Keeps the first 4 KiB that an answer prints in one call. */
public final class Transcript extends OutputStream {
  private static final int MOST_LINES = 30;

  private final byte[] kept = new byte[4096];
  private int size;
  private boolean cut;

  /** An empty transcript. */
  public Transcript() {}

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    int taken = Math.min(length, kept.length - size);
    System.arraycopy(bytes, offset, kept, size, taken);
    size += taken;
    cut |= taken < length;
  }

  void clear() {
    size = 0;
    cut = false;
  }

  /** The text as lines to append to a message, each marked so that none passes for a result. */
  String quoted() {
    if (size == 0) {
      return "";
    }
    String text = new String(kept, 0, size, StandardCharsets.UTF_8);
    boolean more = cut || text.lines().count() > MOST_LINES;
    return text.lines()
        .limit(MOST_LINES)
        .map(line -> "\n  | " + line)
        .collect(Collectors.joining("", "\nIt printed:", more ? "\n  | …" : ""));
  }
}

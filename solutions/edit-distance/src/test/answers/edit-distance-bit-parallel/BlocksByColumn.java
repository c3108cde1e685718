// passed: column by column, with a map of words and a record for each block.
package editdistance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbook.editdistance.StringDistance;

public final class EditDistanceBitParallel implements StringDistance {
  private record Block(long plus, long minus, int out) {}

  @Override
  public int distance(String a, String b) {
    int count = (a.length() + 63) / 64;
    Map<Character, long[]> words = new HashMap<>();
    for (int i = 0; i < a.length(); i++) {
      words.computeIfAbsent(a.charAt(i), c -> new long[count])[i / 64] |= 1L << (i % 64);
    }
    List<Block> blocks = new ArrayList<>(Collections.nCopies(count, new Block(-1L, 0, 0)));
    int distance = a.length();
    for (char c : b.toCharArray()) {
      int carry = 1;
      for (int w = 0; w < count; w++) {
        long equal = words.containsKey(c) ? words.get(c)[w] : 0;
        long last = 1L << (w == count - 1 ? (a.length() - 1) % 64 : 63);
        blocks.set(w, advance(blocks.get(w), equal, carry, last));
        carry = blocks.get(w).out();
      }
      distance += carry;
    }
    return distance;
  }

  private static Block advance(Block block, long equal, int in, long last) {
    long e = in < 0 ? equal | 1 : equal;
    long z = (((e & block.plus()) + block.plus()) ^ block.plus()) | e | block.minus();
    long hp = block.minus() | ~(z | block.plus());
    long hm = block.plus() & z;
    int out = ((hp & last) != 0 ? 1 : 0) - ((hm & last) != 0 ? 1 : 0);
    long up = hp << 1 | (in > 0 ? 1 : 0);
    long um = hm << 1 | (in < 0 ? 1 : 0);
    return new Block(um | ~(z | up), up & z, out);
  }
}

package org.uadpspec.fuzz.search;

import java.util.Arrays;
import java.util.Random;
import org.uadpspec.fuzz.input.Draft;

/** Changes to bytes that know nothing of the format. */
public final class Noise {
  private static final byte[] EDGES = {0, 1, 0x7f, (byte) 0x80, (byte) 0xfe, (byte) 0xff};

  private Noise() {}

  /** Flips, overwrites, inserts, deletes, repeats or cuts at one random place. */
  public static Draft add(Draft draft, Random random) {
    int length = draft.length();
    int from = random.nextInt(length + 1);
    int to = Math.min(length, from + (1 << random.nextInt(3)));
    byte[] part = Arrays.copyOfRange(draft.clear().toArray(), from, to);
    switch (part.length == 0 ? 3 : random.nextInt(7)) {
      case 0 -> part[0] ^= (byte) (1 << random.nextInt(8));
      case 1 -> Arrays.fill(part, EDGES[random.nextInt(EDGES.length)]);
      case 2 -> random.nextBytes(part);
      case 3 -> {
        byte[] more = new byte[1 + random.nextInt(16)];
        random.nextBytes(more);
        return draft.replace(from, from, more);
      }
      case 4 -> part = new byte[0];
      case 5 -> {
        byte[] repeated = new byte[part.length << random.nextInt(1, 9)];
        for (int i = 0; i < repeated.length; i++) {
          repeated[i] = part[i % part.length];
        }
        part = repeated;
      }
      default -> {
        return draft.cut(from);
      }
    }
    return draft.replace(from, to, part);
  }
}

package org.uadpspec.conformance.survey;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.value.Bytes;

/**
 * Finds where the DataSetMessages start in RawData payloads that have no PayloadHeader: wherever
 * the first one's flags come again, with a sequence number that moves as the first one's does.
 */
final class RawStarts {
  /** More are chance, as in a payload of one repeated byte. */
  private static final int MOST = 255;

  private static final int BYTES_OF_A_SLOT = 100;

  private final Room room;
  private final BitSet starts = new BitSet();
  private @Nullable Bytes previous;
  private int steps;
  private boolean varies;

  RawStarts(Room room) {
    this.room = room;
  }

  void add(Bytes payload) {
    Bytes before = previous;
    int flags = payload.at(0);
    int at = (flags & DataSetMessageHeader.FLAGS2) == 0 ? 1 : 2;
    varies |=
        (flags & DataSetMessageHeader.SEQUENCE_NUMBER) == 0
            || payload.length() < at + 2
            || (before != null && before.length() != payload.length());
    if (varies) {
      return;
    }
    previous = payload;
    if (before == null) {
      room.take(2L * payload.length() + (long) BYTES_OF_A_SLOT * Math.min(MOST, payload.length()));
      starts.set(0, payload.length() - at - 1);
    }
    int step = before == null ? 0 : step(before, payload, at);
    steps += step == 0 || steps > 2 ? 0 : 1;
    for (int i = starts.nextSetBit(1); i >= 0; i = starts.nextSetBit(i + 1)) {
      // A writer may clear its valid bit now and then.
      if (i + at + 2 > payload.length()
          || (payload.at(i) | 1) != (flags | 1)
          || (before != null && step(before, payload, i + at) != step)) {
        starts.clear(i);
      }
    }
  }

  private static int step(Bytes before, Bytes after, int at) {
    return (after.at(at) - before.at(at) + 256 * (after.at(at + 1) - before.at(at + 1))) & 0xffff;
  }

  /** The offsets in the payload; empty if they could not be told. */
  List<Integer> starts() {
    return varies || steps < 2 || starts.cardinality() > MOST
        ? List.of()
        : starts.stream().boxed().toList();
  }
}

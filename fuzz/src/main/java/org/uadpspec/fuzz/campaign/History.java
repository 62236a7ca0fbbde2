package org.uadpspec.fuzz.campaign;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;

/** The inputs since the device started, as far back as is worth sending again. */
final class History {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long MOST_INPUTS = Math.min(100_000, HEAP / 4096);
  private static final long MOST_BYTES = Math.min(24 << 20, HEAP / 16);
  private static final long LONGEST = 5 * Durations.SECOND;

  private record Batch(long time, List<Input> inputs, long bytes) {}

  private final Deque<Batch> batches = new ArrayDeque<>();
  private int inputs;
  private long bytes;

  void add(long now, List<Input> sent) {
    long size = 0;
    for (Input input : sent) {
      for (Draft draft : input.drafts()) {
        size += draft.length();
      }
    }
    Batch batch = new Batch(now, sent, size);
    batches.addLast(batch);
    inputs += sent.size();
    bytes += batch.bytes();
    while (batches.size() > 2
        && (inputs > MOST_INPUTS
            || bytes > MOST_BYTES
            || now - batches.getFirst().time() > LONGEST)) {
      Batch oldest = batches.removeFirst();
      inputs -= oldest.inputs().size();
      bytes -= oldest.bytes();
    }
  }

  List<Input> inputs() {
    return batches.stream().flatMap(batch -> batch.inputs().stream()).toList();
  }

  void clear() {
    batches.clear();
    inputs = 0;
    bytes = 0;
  }
}

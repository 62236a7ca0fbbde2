package org.uadpspec.conformance.traffic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.ChunkAssembly;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.Payload;

/** Puts the chunks of one group's messages together, in bounded memory. */
public final class ChunkCollector {
  /** The largest payload that is reassembled. Each byte may be a value, of 150 bytes if decoded. */
  public static final long LARGEST_PAYLOAD =
      Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 512);

  private static final int MOST_HELD_BYTES = 16 << 20;

  /** A chunk is charged this much beside its data, for the objects that hold it. */
  private static final int COST_OF_A_CHUNK = 256;

  /** Chunks of consecutive payloads may cross on their way. */
  private static final int OPEN_PER_WRITER = 2;

  /** The memory that all collectors of a run share. */
  public static final class Budget {
    private long held;

    boolean isSpent() {
      return held > MOST_HELD_BYTES;
    }
  }

  /**
   * What one chunk led to.
   *
   * @param whole the message that it completed
   * @param abandoned an unfinished payload that had to give way
   */
  public record Progress(
      ChunkAssembly.Outcome outcome,
      ChunkAssembly assembly,
      @Nullable Message whole,
      @Nullable ChunkAssembly abandoned) {}

  private static final class Open {
    final ChunkAssembly assembly;
    long cost;

    Open(Payload.Chunk first) {
      assembly = new ChunkAssembly(first);
    }
  }

  private final Budget budget;
  private final Map<Integer, Deque<Open>> byWriter = new HashMap<>(0);

  public ChunkCollector(Budget budget) {
    this.budget = budget;
  }

  /** Takes one chunk; null if its payload is beyond the limits. */
  public @Nullable Progress add(Message message, Payload.Chunk chunk) {
    if (chunk.totalSize() > LARGEST_PAYLOAD || budget.isSpent()) {
      return null;
    }
    List<Integer> ids = message.header().dataSetWriterIds();
    int writer = ids.isEmpty() ? 0 : ids.get(0);
    Deque<Open> opened = byWriter.computeIfAbsent(writer, id -> new ArrayDeque<>(2));
    Open open =
        opened.stream()
            .filter(o -> o.assembly.messageSequenceNumber() == chunk.messageSequenceNumber())
            .findFirst()
            .orElse(null);
    ChunkAssembly abandoned = null;
    if (open == null) {
      abandoned = opened.size() == OPEN_PER_WRITER ? close(opened, opened.getFirst()) : null;
      open = new Open(chunk);
      opened.addLast(open);
    }
    ChunkAssembly.Outcome outcome = open.assembly.add(chunk);
    long cost =
        outcome == ChunkAssembly.Outcome.REPEATED ? 0 : chunk.data().length() + COST_OF_A_CHUNK;
    open.cost += cost;
    budget.held += cost;
    Message whole = null;
    if (open.assembly.isComplete()) {
      byte[] payload = close(opened, open).payload();
      whole =
          new Message(message.datagram(), Decoder.decodeReassembled(message.decoded(), payload));
    } else if (outcome != ChunkAssembly.Outcome.ADDED
        && outcome != ChunkAssembly.Outcome.REPEATED) {
      close(opened, open);
    }
    if (opened.isEmpty()) {
      byWriter.remove(writer);
    }
    return new Progress(outcome, open.assembly, whole, abandoned);
  }

  /** Gives up all unfinished payloads. */
  public void clear() {
    byWriter.values().forEach(opened -> opened.forEach(open -> budget.held -= open.cost));
    byWriter.clear();
  }

  private ChunkAssembly close(Deque<Open> opened, Open open) {
    opened.remove(open);
    budget.held -= open.cost;
    return open.assembly;
  }
}

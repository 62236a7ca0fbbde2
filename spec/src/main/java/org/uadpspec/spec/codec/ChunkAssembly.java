package org.uadpspec.spec.codec;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** The chunks of one payload, which may come in any order. It holds only what has arrived. */
public final class ChunkAssembly {
  /** What a chunk did to the assembly. */
  public enum Outcome {
    ADDED,
    /** The same chunk was there already. */
    REPEATED,
    OVERLAPS,
    OTHER_TOTAL_SIZE,
    /** It is empty, or ends behind TotalSize. */
    OUT_OF_RANGE
  }

  private final int messageSequenceNumber;
  private final long totalSize;
  private final NavigableMap<Long, Bytes> parts = new TreeMap<>();
  private long received;

  public ChunkAssembly(Payload.Chunk first) {
    messageSequenceNumber = first.messageSequenceNumber();
    totalSize = first.totalSize();
  }

  public Outcome add(Payload.Chunk chunk) {
    long end = chunk.offset() + chunk.data().length();
    if (chunk.totalSize() != totalSize) {
      return Outcome.OTHER_TOTAL_SIZE;
    }
    if (chunk.data().isEmpty() || end > totalSize) {
      return Outcome.OUT_OF_RANGE;
    }
    if (chunk.data().equals(parts.get(chunk.offset()))) {
      return Outcome.REPEATED;
    }
    Map.Entry<Long, Bytes> before = parts.lowerEntry(end);
    if (before != null && before.getKey() + before.getValue().length() > chunk.offset()) {
      return Outcome.OVERLAPS;
    }
    parts.put(chunk.offset(), chunk.data());
    received += chunk.data().length();
    return Outcome.ADDED;
  }

  public int messageSequenceNumber() {
    return messageSequenceNumber;
  }

  public long totalSize() {
    return totalSize;
  }

  public long received() {
    return received;
  }

  /** Whether the chunk at offset 0 has come. */
  public boolean hasStart() {
    return parts.containsKey(0L);
  }

  public boolean isComplete() {
    return received == totalSize && received > 0;
  }

  /** The sizes of the chunks so far in the order of their offsets, without the final one. */
  public List<Integer> innerSizes() {
    return parts.entrySet().stream()
        .filter(part -> part.getKey() + part.getValue().length() < totalSize)
        .map(part -> part.getValue().length())
        .toList();
  }

  /** The payload, once it is complete. */
  public byte[] payload() {
    byte[] whole = new byte[Math.toIntExact(totalSize)];
    parts.forEach((offset, data) -> data.copyTo(whole, offset.intValue()));
    return whole;
  }
}

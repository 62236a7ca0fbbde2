package org.uadpspec.conformance.traffic;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;

/** Reassembles the chunks of any number of publishers, for a reader that judges nothing. */
public final class ChunkJoiner {
  private static final int MOST_GROUPS = 1024;

  private record Group(@Nullable PublisherId publisherId, int writerGroupId, int typeCode) {}

  private final ChunkCollector.Budget budget = new ChunkCollector.Budget();
  private final Map<Group, ChunkCollector> groups = new HashMap<>();

  /** The message that this one completes; null unless it is a last chunk. */
  public @Nullable Message add(Message message) {
    if (!(message.decoded().message().payload() instanceof Payload.Chunk chunk)) {
      return null;
    }
    if (groups.size() > MOST_GROUPS || budget.isSpent()) {
      groups.values().forEach(ChunkCollector::clear);
      groups.clear();
    }
    NetworkMessageHeader header = message.header();
    Group group =
        new Group(header.publisherId(), header.group().writerGroupId(), header.typeCode());
    ChunkCollector.Progress progress =
        groups.computeIfAbsent(group, g -> new ChunkCollector(budget)).add(message, chunk);
    return progress == null ? null : progress.whole();
  }
}

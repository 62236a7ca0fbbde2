package org.uadpspec.conformance.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;

/** What one publisher sent. */
public final class SeenPublisher {
  private final @Nullable PublisherId id;
  private final List<SeenGroup> groups = new ArrayList<>();
  private final Map<Integer, SeenGroup> byId = new HashMap<>();
  private final Map<Integer, SeenGroup> byWriter = new HashMap<>();
  private final Map<Integer, Announced.MetaData> announced = new HashMap<>();
  private @Nullable SeenGroup anonymous;

  SeenPublisher(@Nullable PublisherId id) {
    this.id = id;
  }

  /** Null for all messages that carry none. */
  public @Nullable PublisherId id() {
    return id;
  }

  public List<SeenGroup> groups() {
    return List.copyOf(groups);
  }

  /** How many NetworkMessages with DataSetMessages it sent. */
  public long count() {
    return groups.stream().mapToLong(SeenGroup::count).sum();
  }

  /** The metadata that it announced for a writer. */
  public Announced.@Nullable MetaData announced(int dataSetWriterId) {
    return announced.get(dataSetWriterId);
  }

  int size() {
    return 1 + groups.size() + byWriter.size() + announced.size();
  }

  /** Whether this message would add nothing to its size. */
  boolean knows(NetworkMessageHeader header) {
    return header.type() == NetworkMessageHeader.Type.DATA
        && byWriter.keySet().containsAll(header.dataSetWriterIds())
        && (!header.group().has(GroupHeader.WRITER_GROUP_ID)
            || byId.containsKey(header.group().writerGroupId()));
  }

  /** {@code whole} is the message that a last chunk completes. */
  void add(Message message, @Nullable Message whole, PayloadCutter cutter) {
    Message content = requireNonNullElse(whole, message);
    if (content.decoded().message().payload() instanceof Payload.Announcement announcement
        && announcement.content() instanceof Announced.MetaData metaData) {
      announced.put(metaData.dataSetWriterId(), metaData);
    }
    if (message.header().type() != NetworkMessageHeader.Type.DATA) {
      return;
    }
    SeenGroup group = groupOf(message.header());
    group.addHeader(message);
    List<Integer> writers = content.header().dataSetWriterIds();
    for (int i = 0; i < writers.size(); i++) {
      SeenGroup home = byWriter.computeIfAbsent(writers.get(i), writer -> group);
      if (!content.header().has(NetworkMessageHeader.CHUNK)
          || message.decoded().message().payload() instanceof Payload.Uncut) {
        home.addListed(content, i);
      }
    }
    if (!message.header().has(NetworkMessageHeader.PAYLOAD_HEADER | NetworkMessageHeader.CHUNK)) {
      group.addUnlisted(message, cutter);
    }
  }

  /** Without a WriterGroupId, writers that share a message are taken for a group. */
  private SeenGroup groupOf(NetworkMessageHeader header) {
    if (header.group().has(GroupHeader.WRITER_GROUP_ID)) {
      return byId.computeIfAbsent(header.group().writerGroupId(), this::newGroup);
    }
    if (header.dataSetWriterIds().isEmpty()) {
      if (anonymous == null) {
        anonymous = newGroup(null);
      }
      return anonymous;
    }
    return header.dataSetWriterIds().stream()
        .map(byWriter::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> newGroup(null));
  }

  private SeenGroup newGroup(@Nullable Integer writerGroupId) {
    SeenGroup group = new SeenGroup(writerGroupId);
    groups.add(group);
    return group;
  }
}

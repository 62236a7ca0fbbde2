package org.uadpspec.conformance.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;

/** What one publisher sent. */
public final class SeenPublisher {
  private static final int BYTES = 600;
  private static final int BYTES_OF_A_FIELD = 80;

  private final Room room;
  private final @Nullable PublisherId id;
  private final List<SeenGroup> groups = new ArrayList<>();
  private final Map<Integer, SeenGroup> byId = new HashMap<>();
  private final Map<Integer, SeenGroup> byWriter = new HashMap<>();
  private final Map<Integer, Announced.MetaData> announced = new HashMap<>();
  private @Nullable SeenGroup anonymous;

  SeenPublisher(@Nullable PublisherId id, Room room) {
    this.id = id;
    this.room = room;
    room.take(BYTES + (id == null ? 0L : Encoder.size(id.asValue())));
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

  private static long bytes(Announced.@Nullable MetaData metaData) {
    return metaData == null
        ? 0
        : BYTES
            + 2L * metaData.name().length()
            + metaData.fields().stream()
                .mapToLong(field -> BYTES_OF_A_FIELD + 2L * field.name().length())
                .sum();
  }

  /** {@code whole} is the message that a last chunk completes. */
  void add(Message message, @Nullable Message whole, PayloadCutter cutter) {
    Message content = requireNonNullElse(whole, message);
    if (content.decoded().message().payload() instanceof Payload.Announcement announcement
        && announcement.content() instanceof Announced.MetaData metaData) {
      room.take(bytes(metaData) - bytes(announced.put(metaData.dataSetWriterId(), metaData)));
    }
    if (message.header().type() != NetworkMessageHeader.Type.DATA) {
      return;
    }
    SeenGroup group = groupOf(message.header());
    group.addHeader(message);
    List<Integer> writers = content.header().dataSetWriterIds();
    for (int i = 0; i < writers.size(); i++) {
      SeenGroup home =
          byWriter.computeIfAbsent(
              writers.get(i),
              writer -> {
                room.take(BYTES);
                return group;
              });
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
    SeenGroup group = new SeenGroup(writerGroupId, room);
    groups.add(group);
    return group;
  }
}

package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;

/** Answers discovery probes, at most once in 500 ms for each item. */
final class Responder {
  private static final long LEAST_SPACING = 500 * Durations.MILLISECOND;

  private record Item(int informationType, int id) {}

  private final Profile profile;
  private final PublisherId id;
  private final Outbox outbox;
  private final Faults faults;
  private final Map<Item, Long> answered = new HashMap<>();
  private int sequenceNumber;

  Responder(Profile profile, PublisherId id, Outbox outbox, Faults faults) {
    this.profile = profile;
    this.id = id;
    this.outbox = outbox;
    this.faults = faults;
  }

  void receive(NetworkMessage message, long now) {
    if (!(message.payload() instanceof Payload.Probe probe)
        || probe.dataSetWriterIds() == null
        || !id.equals(message.header().publisherId())
        || faults.has(Fault.PROBES_UNANSWERED)) {
      return;
    }
    Set<Long> asked = new HashSet<>(probe.dataSetWriterIds().numbers());
    for (WriterGroup group : profile.writerGroups()) {
      List<DataSetWriter> writers =
          group.writers().stream().filter(w -> asked.contains((long) w.dataSetWriterId())).toList();
      if (probe.informationType() == Payload.Probe.META_DATA) {
        writers.stream()
            .limit(faults.has(Fault.FIRST_META_DATA_ONLY) ? 1 : Long.MAX_VALUE)
            .forEach(writer -> metaData(writer, now));
      } else if (faults.has(Fault.WRITERS_ANNOUNCED_SINGLY)) {
        writers.forEach(writer -> configuration(group, List.of(writer), now));
      } else if (!writers.isEmpty()) {
        configuration(group, writers, now);
      }
    }
  }

  private void metaData(DataSetWriter writer, long now) {
    long major = requireNonNullElse(writer.majorVersion(), 1L);
    announce(
        new Item(Payload.Probe.META_DATA, writer.dataSetWriterId()),
        Composer.metaData(writer, major, requireNonNullElse(writer.minorVersion(), major)),
        now);
  }

  private void configuration(WriterGroup group, List<DataSetWriter> writers, long now) {
    List<Integer> ids = writers.stream().map(DataSetWriter::dataSetWriterId).toList();
    announce(
        new Item(Payload.Probe.WRITER_CONFIGURATION, ids.get(0)),
        new Announced.WriterConfiguration(
            ids,
            requireNonNullElse(group.writerGroupId(), 1),
            milliseconds(group.publishingInterval()),
            milliseconds(group.keepAliveTime()),
            ids,
            0,
            Collections.nCopies(ids.size(), 0L)),
        now);
  }

  private static double milliseconds(@Nullable Long nanos) {
    return nanos == null ? 0 : (double) nanos / Durations.MILLISECOND;
  }

  private void announce(Item item, Announced content, long now) {
    Long last = answered.get(item);
    if (last != null && now - last < LEAST_SPACING && !faults.has(Fault.ANSWERS_UNTHROTTLED)) {
      return;
    }
    answered.put(item, now);
    NetworkMessageHeader header = Announcements.header(id, NetworkMessageHeader.Type.ANNOUNCEMENT);
    outbox.post(
        Encoder.encode(NetworkMessage.of(header, Announcements.of(sequenceNumber++, content))),
        now,
        now);
  }
}

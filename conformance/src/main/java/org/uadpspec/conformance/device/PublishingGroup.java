package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Keyring;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Chunks;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.link.NetworkUrl;

/** One WriterGroup: keeps its cycle, and packs its writers' messages into NetworkMessages. */
final class PublishingGroup {
  private static final long USUAL_INTERVAL = 100 * Durations.MILLISECOND;
  private static final int MOST_IN_ONE = 255;

  private final WriterGroup group;
  private final Outbox outbox;
  private final Faults faults;
  private final Random random;
  private final Composer composer;
  private final Keyring keyring;
  private final List<Writer> writers = new ArrayList<>();
  private final long interval;
  private final int largest;
  private long nextCycle;
  private long stretch;
  private int sequenceNumber;
  private int numberInCycle;

  PublishingGroup(
      PublisherId id,
      WriterGroup group,
      Profile profile,
      Outbox outbox,
      Faults faults,
      Random random,
      long now) {
    this.group = group;
    this.outbox = outbox;
    this.faults = faults;
    this.random = random;
    boolean narrowed =
        faults.has(Fault.PUBLISHER_ID_AS_UINT16) && id.type() != PublisherId.Type.STRING;
    boolean pads = profile.edition() != Edition.V1_04 && !faults.has(Fault.RAW_UNPADDED);
    this.composer =
        new Composer(
            narrowed ? PublisherId.of(PublisherId.Type.UINT16, id.number()) : id, group, pads);
    this.keyring = new Keyring(group.security(), random, now);
    this.interval =
        requireNonNullElse(group.publishingInterval(), USUAL_INTERVAL)
            * (faults.has(Fault.INTERVAL_RAISED) ? 5 : 1);
    int link = profile.transport().publishes() instanceof NetworkUrl.Ethernet ? 1500 : 65_487;
    this.largest = Math.min(link, requireNonNullElse(group.maxNetworkMessageSize(), link));
    this.sequenceNumber = faults.has(Fault.SEQUENCE_STARTS_HIGH) ? 40_000 : 0;
    this.nextCycle = firstCycle(now, interval, group.publishingOffset(1));
    group
        .writersInOrder()
        .forEach(writer -> writers.add(new Writer(group, writer, composer, interval, faults, now)));
  }

  /** Cycles start at multiples of the interval, and their first message leaves at its offset. */
  static long firstCycle(long now, long interval, long offset) {
    return now + interval - Math.floorMod(now - offset, interval);
  }

  long nextCycle() {
    return nextCycle;
  }

  /** Runs the cycle that is due. Cycles that a stall has swallowed are left out. */
  void publish(Application application, Extension extension, long now) {
    long skipped = (now - nextCycle) / interval;
    long start = nextCycle + skipped * interval;
    nextCycle =
        start
            + (faults.has(Fault.WANDERING_CYCLE)
                ? interval * random.nextInt(92, 113) / 100
                : interval);
    if (faults.has(LoadFault.DRIFTS)) {
      stretch = Math.min(stretch + interval / 500, interval / 5);
      nextCycle += stretch;
    }
    if (keyring.isExhausted(now)) {
      return;
    }
    numberInCycle = 0;
    List<DataSetMessage> batch = new ArrayList<>();
    Writer first = null;
    for (Writer writer : writers) {
      DataSetMessage message = writer.next(application, extension, skipped, now);
      if (message == null) {
        continue;
      }
      if (first != null && !joins(first, writer, batch, message)) {
        send(first, batch, start, now);
        batch = new ArrayList<>();
        first = null;
      }
      first = requireNonNullElse(first, writer);
      batch.add(message);
    }
    if (first != null) {
      send(first, batch, start, now);
    }
  }

  private boolean joins(
      Writer first, Writer next, List<DataSetMessage> batch, DataSetMessage message) {
    Masks masks = first.masks();
    return group.dataSetOrdering() != DataSetOrdering.ASCENDING_WRITER_ID_SINGLE
        && !masks.has(NetworkMessageContent.PROMOTED_FIELDS)
        && batch.size() < MOST_IN_ONE
        && first.configuration().networkMessageNumber()
            == next.configuration().networkMessageNumber()
        && (!masks.has(NetworkMessageContent.DATA_SET_CLASS_ID)
            || Objects.equals(
                first.configuration().dataSetClassId(), next.configuration().dataSetClassId()))
        && size(first, Stream.concat(batch.stream(), Stream.of(message)).toList()) <= largest;
  }

  private int size(Writer first, List<DataSetMessage> messages) {
    return Encoder.cleartext(composer.assemble(keyring.measure(header(first, 0)), messages))
        .sealedLength();
  }

  private void send(Writer first, List<DataSetMessage> batch, long start, long now) {
    numberInCycle = Math.max(numberInCycle + 1, first.configuration().networkMessageNumber());
    if (size(first, batch) <= largest || faults.has(Fault.NO_CHUNKS)) {
      send(composer.assemble(protect(header(first, now), now), batch), start, now);
      return;
    }
    DataSetMessage message = batch.get(0);
    int room = Math.max(1, largest - Chunks.overhead(keyring.measure(header(first, now))));
    for (Payload.Chunk chunk : Chunks.split(message, room)) {
      send(
          NetworkMessage.of(
              Chunks.header(protect(header(first, now), now), message.dataSetWriterId()), chunk),
          start,
          now);
    }
  }

  private NetworkMessageHeader header(Writer first, long now) {
    NetworkMessageHeader header =
        composer.header(first.masks(), first.configuration(), sequenceNumber, numberInCycle, now);
    if (faults.has(Fault.GROUP_VERSION_ZERO) && header.group().has(GroupHeader.GROUP_VERSION)) {
      header = header.withGroup(header.group().withGroupVersion(0));
    }
    return Composer.promote(header, first.configuration(), first.published());
  }

  private NetworkMessageHeader protect(NetworkMessageHeader header, long now) {
    NetworkMessageHeader secured = keyring.protect(header, now);
    if (faults.has(Fault.NONCE_STUCK)) {
      keyring.skipNumbers(-1);
    }
    return secured;
  }

  private void send(NetworkMessage message, long start, long now) {
    byte[] bytes = faults.sealing().seal(Encoder.cleartext(message), keyring);
    sequenceNumber += faults.has(Fault.GROUP_SEQUENCE_STUCK) ? 0 : 1;
    long due =
        Math.max(now, start + group.publishingOffset(numberInCycle) - group.publishingOffset(1));
    for (int copy = 0; copy <= requireNonNullElse(group.messageRepeatCount(), 0); copy++) {
      outbox.post(bytes, due + copy * group.messageRepeatDelay(), now);
    }
  }
}

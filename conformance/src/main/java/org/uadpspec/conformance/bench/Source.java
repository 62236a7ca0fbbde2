package org.uadpspec.conformance.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Keyring;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Chunks;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * The WriterGroup that the tester plays for the readers of one group. One counter numbers the
 * NetworkMessages and all DataSetMessages, so that a reader sees the same step whichever it checks.
 */
public final class Source {
  /** Gives a stranger's message values that no marker has. */
  static final int DECOY = 7919;

  private final WriterGroup group;
  private final Composer composer;
  private final Keyring keyring;
  private final int strangerId;

  /** For each writer, the number from which its current values derive. */
  private final Map<Integer, Long> samples = new HashMap<>();

  private int next;
  private int announcements;

  /**
   * A stimulus as it goes on the wire.
   *
   * @param values the plain value of each field that it carries for its reader
   */
  record Built(
      List<byte[]> datagrams,
      Cleartext clear,
      Map<Integer, Value> values,
      int sequenceNumber,
      long nonceNumber) {}

  Source(DataSetReader reader, Profile profile, Random random, long now) {
    group = reader.groupAmong(profile.readers());
    composer = new Composer(reader.publisherId(), group, profile.edition() != Edition.V1_04);
    keyring = new Keyring(group.security(), random, now);
    Set<Integer> taken =
        profile.readers().stream()
            .map(r -> r.writer().dataSetWriterId())
            .collect(Collectors.toSet());
    strangerId =
        IntStream.iterate(0x7000, id -> id + 2)
            .filter(id -> !taken.contains(id) && !taken.contains(id + 1))
            .findFirst()
            .orElseThrow();
  }

  public Keyring keyring() {
    return keyring;
  }

  /** The number that the next message gets. */
  public int nextNumber() {
    return next;
  }

  /** Takes the number for an announcement. */
  public int nextAnnouncement() {
    return announcements++;
  }

  /** Sets the number of the next message. */
  public void continueFrom(int number) {
    next = number & 0xffff;
  }

  void reset(long now) {
    next = 0;
    keyring.reset(now);
  }

  long sampleOf(DataSetWriter writer) {
    return samples.getOrDefault(writer.dataSetWriterId(), 0L);
  }

  void setSample(DataSetWriter writer, long sample) {
    samples.put(writer.dataSetWriterId(), sample);
  }

  /** What a stimulus would be before sealing; it takes no sequence number. */
  Cleartext preview(Stimulus stimulus, Subscriber target, long sample, long now) {
    int number = next;
    Cleartext clear = build(stimulus, target, sample, now).clear();
    next = number;
    return clear;
  }

  /** Builds a stimulus for one reader, with the values of {@code sample}. */
  Built build(Stimulus stimulus, Subscriber target, long sample, long now) {
    DataSetWriter writer = target.reader().writer();
    Masks masks = requireNonNullElse(stimulus.masks, target.masks());
    int number =
        stimulus.sequenceOffset == null
            ? next
            : (target.confirmedNumber() + stimulus.sequenceOffset) & 0xffff;
    List<Value> values = values(writer, sample);
    stimulus.fields.forEach(values::set);
    Map<Integer, Value> carried = new HashMap<>();
    DataSetMessage.Body body = DataSetMessage.EMPTY;
    if (stimulus.type == DataSetMessageType.KEY_FRAME) {
      IntStream.range(0, values.size()).forEach(i -> carried.put(i, values.get(i)));
      body = composer.fields(masks, writer, values, now);
    } else if (stimulus.type == DataSetMessageType.DELTA_FRAME) {
      int index = target.watchedField();
      carried.put(index, values.get(index));
      body =
          new DataSetMessage.Delta(
              List.of(
                  new DataSetMessage.Change(
                      index, composer.field(masks, writer, index, values.get(index), now))));
    }
    DataSetMessage own =
        stimulus.dataSet.apply(
            Composer.sized(
                writer, composer.message(masks, writer, stimulus.type, number, body, now)));
    List<byte[]> datagrams = new ArrayList<>();
    Cleartext clear = null;
    List<Payload.Chunk> chunks =
        stimulus.chunks == 0
            ? List.of()
            : stimulus.chunkOrder.apply(
                Chunks.split(own, ceilDiv(Encoder.encode(own).length, stimulus.chunks)));
    for (int i = 0; i < Math.max(1, chunks.size()); i++) {
      NetworkMessageHeader header =
          protect(
              Composer.promote(
                  composer.header(
                      masks, writer, number + i, Math.max(1, writer.networkMessageNumber()), now),
                  writer,
                  values),
              stimulus,
              target,
              now);
      NetworkMessage message =
          chunks.isEmpty()
              ? composer.assemble(header, payload(stimulus, masks, own, writer, sample, now))
              : NetworkMessage.of(Chunks.header(header, writer.dataSetWriterId()), chunks.get(i));
      clear = Encoder.cleartext(stimulus.network.apply(message));
      clear = clear.withBytes(stimulus.clear.apply(clear.bytes().toArray()));
      datagrams.add(stimulus.wire.apply(stimulus.sealing.seal(clear, keyring)));
    }
    // A stranger behind it has the next number, which a faulty reader may have taken for its own.
    next = (next + datagrams.size() + (stimulus.after.isEmpty() ? 0 : 1)) & 0xffff;
    return new Built(datagrams, requireNonNull(clear), carried, number, keyring.lastNumber());
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  private NetworkMessageHeader protect(
      NetworkMessageHeader header, Stimulus stimulus, Subscriber target, long now) {
    NetworkMessageHeader secured = keyring.protect(header, now);
    if (stimulus.nonceOffset == null) {
      return secured;
    }
    SecurityHeader usual = secured.security();
    return secured.withSecurity(
        SecurityHeader.of(
            usual.flags(),
            usual.tokenId(),
            usual.nonce().hashCode(),
            target.confirmedNonce() + stimulus.nonceOffset));
  }

  private static List<Value> values(DataSetWriter writer, long sample) {
    List<Value> values = new ArrayList<>();
    for (FieldMetaData field : Composer.fieldsOf(writer)) {
      values.add(Samples.of(field, sample));
    }
    return values;
  }

  private List<DataSetMessage> payload(
      Stimulus stimulus,
      Masks masks,
      DataSetMessage own,
      DataSetWriter writer,
      long sample,
      long now) {
    int number = own.header().sequenceNumber();
    List<DataSetMessage> messages = new ArrayList<>();
    if (!masks.has(NetworkMessageContent.PAYLOAD_HEADER)) {
      // Only its position tells whose message is whose, so every slot is filled.
      for (DataSetWriter slot : group.writersInOrder()) {
        if (slot.dataSetWriterId() == writer.dataSetWriterId()) {
          messages.add(own);
        } else if (slot.networkMessageNumber() == writer.networkMessageNumber()) {
          messages.add(keyFrame(Masks.of(group, slot), slot, sampleOf(slot), next, now));
        }
      }
      return messages;
    }
    stimulus.before.forEach(
        neighbour ->
            messages.add(
                neighbour(neighbour, masks, writer, sample, number, messages.size(), now)));
    messages.add(own);
    stimulus.after.forEach(
        neighbour ->
            messages.add(
                neighbour(neighbour, masks, writer, sample, number + 1, messages.size(), now)));
    return messages;
  }

  private DataSetMessage neighbour(
      Stimulus.Neighbour neighbour,
      Masks masks,
      DataSetWriter writer,
      long sample,
      int number,
      int position,
      long now) {
    if (neighbour instanceof Stimulus.Sibling sibling) {
      DataSetWriter other = sibling.subscriber().reader().writer();
      return keyFrame(sibling.subscriber().masks(), other, sampleOf(other), next, now);
    }
    DataSetMessage message =
        keyFrame(masks, writer, sample + DECOY, number, now)
            .withDataSetWriterId(strangerId + position % 2 + position / 2 * 0x100);
    if (neighbour instanceof Stimulus.Stranger stranger) {
      return message.withPadding(Bytes.zeros(message.padding().length() + stranger.padding()));
    }
    if (neighbour instanceof Stimulus.Monitored monitored) {
      return message.withStatusBlock(monitored.block());
    }
    if (neighbour instanceof Stimulus.Filler filler) {
      Value bytes =
          Value.Variant.of(new Value.Text(BuiltInType.BYTE_STRING, Bytes.zeros(filler.length())));
      return message
          .withHeader(h -> h.withEncoding(FieldEncoding.VARIANT))
          .withBody(new DataSetMessage.Fields(List.of(bytes)))
          .withPadding(Bytes.EMPTY);
    }
    return message
        .withHeader(
            h -> new DataSetMessageHeader(h.flags(), h.sequenceNumber(), h.timestamp(), 0, 0, 0, 0))
        .withBody(DataSetMessage.EMPTY)
        .withPadding(Bytes.EMPTY);
  }

  private DataSetMessage keyFrame(
      Masks masks, DataSetWriter writer, long sample, int number, long now) {
    DataSetMessage.Body body = composer.fields(masks, writer, values(writer, sample), now);
    return Composer.sized(
        writer, composer.message(masks, writer, DataSetMessageType.KEY_FRAME, number, body, now));
  }
}

package org.uadpspec.conformance.netload.frames;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.configuration.NetworkMessageContent.GROUP_HEADER;
import static org.uadpspec.spec.configuration.NetworkMessageContent.PAYLOAD_HEADER;
import static org.uadpspec.spec.configuration.NetworkMessageContent.PUBLISHER_ID;
import static org.uadpspec.spec.configuration.NetworkMessageContent.WRITER_GROUP_ID;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Keyring;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Chunks;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * UADP that a sound device takes in and throws away. It has the layout and keys of the device's
 * first reader, and sequence numbers that are already old, so that it moves no reader's window.
 */
public final class PubSubMessages {
  /** How the reason begins for skipping what this device cannot meet in any network. */
  public static final String INAPPLICABLE = "does not apply: ";

  private static final int VARIANTS = 16;
  private static final int CHUNKED_MESSAGES = 1024;
  private static final int CHUNK_SIZE = 32;
  private static final int CHUNKED_SIZE = 1024;
  private static final int AGE = 64;
  private static final int STRANGE_ID = 0x6100;

  /** A value that the cyclic exchange is far from. */
  private static final int SAMPLE = 30_000;

  private final Profile profile;
  private final DataSetReader reader;
  private final WriterGroup group;
  private final Masks masks;
  private final int nextNumber;
  private final long now;

  /** {@code nextNumber} is the sequence number that the cyclic exchange has got to. */
  public PubSubMessages(Profile profile, int nextNumber, long now) {
    this.profile = profile;
    this.reader = profile.readers().isEmpty() ? anyReader() : profile.readers().get(0);
    this.group =
        profile.readers().isEmpty() ? reader.group() : reader.groupAmong(profile.readers());
    this.masks = Masks.of(group, reader.writer());
    this.nextNumber = nextNumber;
    this.now = now;
  }

  /** To a device without readers, every message is foreign. */
  private static DataSetReader anyReader() {
    return ProfileReader.parse(
            """
            name: none
            subscriber:
              readers:
                - publisherId: {type: UInt16, value: 4660}
                  writerGroupId: 1
                  dataSetWriterId: 1
                  networkMessageContentMask: 0x67
            """)
        .readers()
        .get(0);
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new CaseEnded.Skipped(reason);
    }
  }

  private void requireFilter(
      boolean onWire, Function<DataSetReader.Filter, Match> id, String name) {
    require(
        onWire && profile.readers().stream().allMatch(r -> id.apply(r.filter()) == Match.EXACT),
        INAPPLICABLE + "the readers cannot tell messages apart by " + name);
  }

  private static List<byte[]> variants(IntFunction<byte[]> message) {
    return IntStream.range(0, VARIANTS).mapToObj(message).toList();
  }

  /** An id from {@code first} on that is not taken. */
  private static int unused(int first, int variant, Predicate<Integer> taken) {
    return IntStream.iterate(first, id -> id + 1)
        .filter(id -> !taken.test(id))
        .skip(variant)
        .findFirst()
        .orElseThrow();
  }

  List<byte[]> otherPublishers() {
    requireFilter(masks.has(PUBLISHER_ID), DataSetReader.Filter::publisherId, "PublisherId");
    PublisherId.Type type = reader.publisherId().type();
    IntFunction<PublisherId> id =
        number ->
            type == PublisherId.Type.STRING
                ? PublisherId.of("stranger " + number)
                : PublisherId.of(type, number);
    Predicate<Integer> taken =
        number ->
            Stream.concat(
                    Stream.ofNullable(profile.publisherId()),
                    profile.readers().stream().map(DataSetReader::publisherId))
                .anyMatch(known -> known.valueText().equals(id.apply(number).valueText()));
    return variants(
        i ->
            seal(
                old(masks, i)
                    .withHeader(
                        h -> h.withPublisherId(id.apply(unused(STRANGE_ID + 1, i, taken))))));
  }

  List<byte[]> otherGroups() {
    int bits = GROUP_HEADER.bit() | WRITER_GROUP_ID.bit();
    int named = masks.networkMessage() | (reader.optionalNetworkMessageContent() & bits);
    requireFilter((named & bits) == bits, DataSetReader.Filter::writerGroupId, "WriterGroupId");
    Masks withGroup = new Masks(named, masks.dataSetMessage(), masks.field());
    Predicate<Integer> taken =
        id -> profile.readers().stream().anyMatch(r -> r.writerGroupId() == id);
    return variants(
        i ->
            seal(
                old(withGroup, i)
                    .withGroup(g -> g.withWriterGroupId(unused(STRANGE_ID, i, taken)))));
  }

  List<byte[]> otherWriters() {
    requireFilter(
        masks.has(PAYLOAD_HEADER), DataSetReader.Filter::dataSetWriterId, "DataSetWriterId");
    Predicate<Integer> taken =
        id -> profile.readers().stream().anyMatch(r -> r.writer().dataSetWriterId() == id);
    return variants(
        i ->
            seal(
                old(masks, i)
                    .withEachDataSetMessage(
                        m -> m.withDataSetWriterId(unused(STRANGE_ID, i, taken)))));
  }

  /** Whether the reader's messages have a number by which it can tell that they are old. */
  public boolean areNumbered() {
    return !profile.readers().isEmpty()
        && (masks.has(DataSetMessageContent.SEQUENCE_NUMBER)
            || masks.has(NetworkMessageContent.SEQUENCE_NUMBER));
  }

  List<byte[]> repeats() {
    require(areNumbered(), INAPPLICABLE + "no reader gets sequence numbers");
    return variants(i -> seal(old(masks, i)));
  }

  List<byte[]> probes() {
    NetworkMessageHeader header =
        Announcements.header(
            requireNonNullElse(profile.publisherId(), reader.publisherId()),
            NetworkMessageHeader.Type.PROBE);
    List<Integer> writers =
        Stream.concat(
                profile.writerGroups().stream()
                    .flatMap(g -> g.writers().stream())
                    .map(DataSetWriter::dataSetWriterId)
                    .limit(VARIANTS),
                Stream.of(STRANGE_ID))
            .toList();
    return Stream.of(Payload.Probe.META_DATA, Payload.Probe.WRITER_CONFIGURATION)
        .map(type -> Encoder.encode(NetworkMessage.of(header, Payload.Probe.about(type, writers))))
        .toList();
  }

  /**
   * The first chunks of many messages. Their zeros are no valid message to a reader without chunks.
   */
  List<byte[]> unfinishedChunks() {
    NetworkMessageHeader header =
        Chunks.header(old(masks, 0).header(), reader.writer().dataSetWriterId());
    return IntStream.range(0, CHUNKED_MESSAGES)
        .map(i -> (nextNumber - AGE - i) & 0xffff)
        .mapToObj(
            number ->
                new Payload.Chunk(number, 0, CHUNKED_SIZE, Bytes.zeros(CHUNK_SIZE), Bytes.EMPTY))
        .map(chunk -> seal(NetworkMessage.of(header, chunk)))
        .toList();
  }

  /** These alone have new numbers, so that only the signature speaks against them. */
  List<byte[]> wrongSignatures() {
    require(keyring().isSecured(), INAPPLICABLE + "the reader has no security");
    return variants(
        i -> {
          Keyring ahead = keyring();
          ahead.skipNumbers(1L << 28);
          byte[] bytes = seal(message(masks, nextNumber + 8000 + i), ahead);
          bytes[bytes.length - 1 - i] ^= 1;
          return bytes;
        });
  }

  List<byte[]> malformed() {
    Keyring keyring = keyring();
    Cleartext clear = Encoder.cleartext(old(masks, 0).withHeader(h -> keyring.protect(h, now)));
    byte[] good = clear.bytes().toArray();
    int payload = clear.payloadOffset();
    byte[] ones = Arrays.copyOf(good, good.length + 64);
    Arrays.fill(ones, payload, ones.length, (byte) 0xff);
    return List.of(
        new byte[0],
        Arrays.copyOf(good, 1),
        Arrays.copyOf(good, Math.max(1, payload - 1)),
        Sealing.STANDARD.seal(clear.withBytes(Arrays.copyOf(good, payload + 1)), keyring),
        Sealing.STANDARD.seal(clear.withBytes(ones), keyring),
        // Every flag; a PublisherId of 2 GiB; 255 messages and no bytes; an array of 2^31 - 1.
        Octets.of("ff ff ff ff ff ff ff ff").toArray(),
        Octets.of("91 04 ffffff7f 41").toArray(),
        Octets.of("d1 01 0061 ff 0061").toArray(),
        Octets.of("d1 01 0061 01 0061 01 0100 87 ffffff7f").toArray());
  }

  private NetworkMessage old(Masks layout, int variant) {
    return message(layout, nextNumber - AGE + variant);
  }

  private NetworkMessage message(Masks layout, int sequenceNumber) {
    int number = sequenceNumber & 0xffff;
    Composer composer =
        new Composer(reader.publisherId(), group, profile.edition() != Edition.V1_04);
    DataSetWriter own = reader.writer();
    List<DataSetMessage> messages = new ArrayList<>();
    for (DataSetWriter writer :
        layout.has(PAYLOAD_HEADER) ? List.of(own) : group.writersInOrder()) {
      if (writer.networkMessageNumber() == own.networkMessageNumber()) {
        Masks its = Masks.of(group, writer);
        List<Value> values =
            Composer.fieldsOf(writer).stream().map(field -> Samples.of(field, SAMPLE)).toList();
        DataSetMessage.Body body = composer.fields(its, writer, values, now);
        messages.add(
            Composer.sized(
                writer,
                composer.message(its, writer, DataSetMessageType.KEY_FRAME, number, body, now)));
      }
    }
    return composer.assemble(
        composer.header(layout, own, number, Math.max(1, own.networkMessageNumber()), now),
        messages);
  }

  /** A new keyring gives the first nonce number, which the exchange has long used. */
  private Keyring keyring() {
    return new Keyring(group.security(), new Random(now), now);
  }

  private byte[] seal(NetworkMessage message) {
    return seal(message, keyring());
  }

  private byte[] seal(NetworkMessage message, Keyring keyring) {
    return Sealing.STANDARD.seal(
        Encoder.cleartext(message.withHeader(h -> keyring.protect(h, now))), keyring);
  }
}

package org.uadpspec.junit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** A NetworkMessage: its bytes, and what they mean. A broken one keeps all that could be read. */
public final class UadpMessage {
  private static final Address NOWHERE = Address.Udp.loopback(4840);

  final Datagram datagram;
  final Profile profile;
  private final NetworkMessage content;
  private final @Nullable ParseError error;

  private UadpMessage(
      Datagram datagram, Profile profile, NetworkMessage content, @Nullable ParseError error) {
    this.datagram = datagram;
    this.profile = profile;
    this.content = content;
    this.error = error;
  }

  /**
   * Decodes any bytes; see {@link #error}. What takes configuration stays unread: RawData,
   * encrypted fields, and a payload that no PayloadHeader describes.
   */
  public static UadpMessage decode(byte[] bytes) {
    return decode(bytes, DeviceProfile.NONE);
  }

  /** Decodes any bytes with the layouts and keys of a profile; see {@link #error}. */
  public static UadpMessage decode(byte[] bytes, DeviceProfile device) {
    return of(Message.of(unsent(bytes.clone()), device.profile.decoder()), device.profile);
  }

  static UadpMessage of(Message message, Profile profile) {
    return new UadpMessage(
        message.datagram(), profile, message.decoded().message(), message.decoded().error());
  }

  /** What it means is what it was made from: no decoder has a say. */
  static UadpMessage encoding(NetworkMessage content, Profile profile) {
    return new UadpMessage(unsent(Encoder.encode(content)), profile, content, null);
  }

  private static Datagram unsent(byte[] bytes) {
    return Datagram.of(Datagram.NO_TIME, NOWHERE, NOWHERE, bytes);
  }

  /** A copy of its bytes, as they are on the wire. */
  public byte[] bytes() {
    return datagram.payload().clone();
  }

  /** When it was captured or received; empty for one that was decoded or generated. */
  public Optional<Instant> time() {
    return datagram.time() == Datagram.NO_TIME
        ? Optional.empty()
        : Optional.of(Instant.EPOCH.plusNanos(datagram.time()));
  }

  /** The first thing that could not be parsed, with its field and offset. */
  public Optional<String> error() {
    return Optional.ofNullable(error).map(ParseError::toString);
  }

  /** Its PublisherId: a {@link Long} or a {@link String}. */
  public Optional<Object> publisherId() {
    return Optional.ofNullable(content.header().publisherId())
        .map(id -> Values.plain(id.asValue()));
  }

  /** The WriterGroupId of its GroupHeader. */
  public OptionalInt writerGroupId() {
    return inGroup(GroupHeader.WRITER_GROUP_ID, content.header().group().writerGroupId());
  }

  /** The GroupVersion of its GroupHeader. */
  public OptionalLong groupVersion() {
    GroupHeader group = content.header().group();
    return group.has(GroupHeader.GROUP_VERSION)
        ? OptionalLong.of(group.groupVersion())
        : OptionalLong.empty();
  }

  /** The SequenceNumber of its GroupHeader. */
  public OptionalInt sequenceNumber() {
    return inGroup(GroupHeader.SEQUENCE_NUMBER, content.header().group().sequenceNumber());
  }

  private OptionalInt inGroup(int flag, int value) {
    return content.header().group().has(flag) ? OptionalInt.of(value) : OptionalInt.empty();
  }

  /** Its DataSetMessages; none for a chunk or a discovery message. */
  public List<UadpDataSetMessage> dataSetMessages() {
    return content.dataSetMessages().stream().map(UadpDataSetMessage::new).toList();
  }

  /** Its content and bytes, for people. */
  @Override
  public String toString() {
    return (datagram.frame() > 0 ? "frame " + datagram.frame() + ": " : "")
        + publisherId().map(id -> "publisher " + id + ", ").orElse("")
        + dataSetMessages()
        + error().map(text -> ", " + text).orElse("")
        + ", bytes "
        + Bytes.of(datagram.payload());
  }
}

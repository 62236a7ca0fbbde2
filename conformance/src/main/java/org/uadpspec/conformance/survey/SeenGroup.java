package org.uadpspec.conformance.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.NetworkUrl;

/** What one WriterGroup sent. */
public final class SeenGroup {

  private static final int BYTES = 4000;

  /** The NetworkMessages of one number that have no PayloadHeader. */
  private final class Position {
    final List<SeenWriter> writers = new ArrayList<>(List.of(new SeenWriter(room)));
    final RawStarts rawStarts = new RawStarts(room);
    int payloadOffset;
    int payloadSize;
    boolean raw;
  }

  public final Sightings<Integer> contentMask = new Sightings<>();
  public final Sightings<Long> groupVersion = new Sightings<>();
  public final Sightings<SecurityMode> securityMode = new Sightings<>();
  public final Sightings<Long> tokenId = new Sightings<>();
  public final Sightings<Long> nonceNumber = new Sightings<>();
  public final Sightings<Decoded.Signature> signature = new Sightings<>();
  public final Sightings<NetworkUrl> destination = new Sightings<>();

  /** Why messages could not be parsed; an empty text for those that could. */
  public final Sightings<String> trouble = new Sightings<>();

  private final @Nullable Integer writerGroupId;
  private final Map<Integer, SeenWriter> listed = new LinkedHashMap<>();
  private final Map<Integer, Position> unlisted = new TreeMap<>();
  private final Room room;
  private long count;
  private boolean chunks;
  private long interval = -1;

  SeenGroup(@Nullable Integer writerGroupId, Room room) {
    this.room = room;
    room.take(BYTES);
    this.writerGroupId = writerGroupId;
  }

  void addHeader(Message message) {
    NetworkMessageHeader header = message.header();
    long frame = message.datagram().frame();
    count++;
    interval = -1;
    if (header.has(NetworkMessageHeader.CHUNK)) {
      chunks = true;
    } else {
      contentMask.add(NetworkMessageContent.of(header), frame);
    }
    if (header.group().has(GroupHeader.GROUP_VERSION)) {
      groupVersion.add(header.group().groupVersion(), frame);
    }
    SecurityHeader security = header.security();
    SecurityMode mode =
        security.has(SecurityHeader.ENCRYPTED)
            ? SecurityMode.SIGN_AND_ENCRYPT
            : security.has(SecurityHeader.SIGNED) ? SecurityMode.SIGN : SecurityMode.NONE;
    securityMode.add(mode, frame);
    if (mode != SecurityMode.NONE) {
      tokenId.add(security.tokenId(), frame);
      signature.add(message.decoded().signature(), frame);
      if (security.nonce().length() == SecurityHeader.NONCE_LENGTH) {
        nonceNumber.add(security.nonceSequenceNumber(), frame);
      }
    }
    ParseError error = message.isTruncated() ? null : message.decoded().error();
    trouble.add(
        header.version() != 1
            ? "UADPVersion " + header.version()
            : error == null ? "" : error.field() + ": " + error.reason(),
        frame);
    Datagram datagram = message.datagram();
    if (datagram.destination() instanceof Address.Udp udp && udp.port() > 0) {
      destination.add(NetworkUrl.parse("opc.udp://" + udp), frame);
    } else if (datagram.destination() instanceof Address.Mac mac
        && !mac.equals(Address.Mac.UNKNOWN)) {
      destination.add(new NetworkUrl.Ethernet(mac, datagram.vlan()), frame);
    }
  }

  void addListed(Message message, int index) {
    SeenWriter writer =
        listed.computeIfAbsent(
            message.header().dataSetWriterIds().get(index), id -> new SeenWriter(room));
    writer.addCarrier(message);
    if (index < message.dataSetMessages().size() && isWhole(message)) {
      writer.add(
          message.dataSetMessages().get(index),
          message.decoded().sizeOf(index),
          message.datagram());
    }
  }

  private static boolean isWhole(Message message) {
    return message.decoded().error() == null && !message.isTruncated();
  }

  void addUnlisted(Message message, PayloadCutter cutter) {
    int number = message.header().group().networkMessageNumber();

    Position position = unlisted.computeIfAbsent(number, n -> new Position());
    position.writers.get(0).addCarrier(message);
    boolean sealed =
        message.header().security().has(SecurityHeader.ENCRYPTED)
            && message.decoded().signature() != Decoded.Signature.VALID;
    if (sealed
        || !isWhole(message)
        || !(message.decoded().message().payload() instanceof Payload.Uncut uncut)
        || uncut.bytes().isEmpty()) {
      return;
    }
    Decoded cut = cutter.decode(uncut.bytes(), message.datagram().mayBePadded());
    List<DataSetMessage> messages =
        cut.error() == null ? cut.message().dataSetMessages() : List.of();
    for (int i = 0; i < messages.size(); i++) {
      if (i == position.writers.size()) {
        position.writers.add(new SeenWriter(room));
      }
      if (i > 0) {
        position.writers.get(i).addCarrier(message);
      }
      position.writers.get(i).add(messages.get(i), cut.sizeOf(i), message.datagram());
    }
    if (messages.size() == 1 && messages.get(0).body() instanceof DataSetMessage.Opaque) {
      if (!position.raw) {
        position.payloadOffset =
            Encoder.cleartext(NetworkMessage.of(message.header(), Payload.NONE)).payloadOffset();
      }
      position.raw = true;
      position.payloadSize = uncut.bytes().length();
      position.rawStarts.add(uncut.bytes());
    }
  }

  /** Its writers: those that are named, and then those known only by their position. */
  public List<WriterSlot> slots() {
    List<WriterSlot> slots = new ArrayList<>();
    listed.forEach(
        (id, writer) ->
            slots.add(
                new WriterSlot(
                    id,
                    0,
                    0,
                    0,
                    writer.rawSize.values(),
                    writer.rawUsed(0, Integer.MAX_VALUE),
                    true,
                    writer)));
    unlisted.forEach(
        (number, position) -> {
          List<Integer> starts = position.rawStarts.starts();
          SeenWriter first = position.writers.get(0);
          Integer body = first.rawSize.only();
          if (starts.isEmpty() || body == null) {
            position.writers.forEach(
                writer ->
                    slots.add(
                        new WriterSlot(
                            null, number, 0, 0, writer.rawSize.values(), 0, false, writer)));
            return;
          }
          int header = position.payloadSize - body;
          for (int i = 0; i < starts.size(); i++) {
            int size =
                (i + 1 < starts.size() ? starts.get(i + 1) : position.payloadSize) - starts.get(i);
            slots.add(
                new WriterSlot(
                    null,
                    number,
                    position.payloadOffset + starts.get(i),
                    size,
                    List.of(size - header),
                    first.rawUsed(starts.get(i), starts.get(i) + size - header),
                    true,
                    first));
          }
        });
    return slots;
  }

  /** Null if its messages carry none. */
  public @Nullable Integer writerGroupId() {
    return writerGroupId;
  }

  public long count() {
    return count;
  }

  public boolean sendsChunks() {
    return chunks;
  }

  /** The period of its most frequent writer; 0 if that cannot be told. */
  public long interval() {
    if (interval < 0) {
      interval =
          slots().stream()
              .mapToLong(slot -> slot.writer().pace().period())
              .filter(period -> period > 0)
              .min()
              .orElse(0);
    }
    return interval;
  }
}

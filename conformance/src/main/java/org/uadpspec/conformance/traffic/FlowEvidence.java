package org.uadpspec.conformance.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Deviation;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.wire.framing.Address;

/**
 * Weighs whether a UDP flow is UADP. The format has no magic number and almost any bytes parse as a
 * header, so one message settles it only if chance could hardly have formed it. Otherwise the same
 * header has to come back.
 */
final class FlowEvidence {
  private static final int REPEATS = 3;
  private static final int REPEATS_WITHOUT_COUNTER = 8;
  private static final int MOST_MISSES = 8;
  private static final int MOST_HEADERS = 8;
  private static final int LONGEST_STEP = 16;

  /** Chance makes any Count as likely as another, and publishers mostly make small ones. */
  private static final int FEW_WRITERS = 4;

  /** A String id may fill a datagram, so only its hash is kept. */
  private record Shape(int flags, int publisherHash, int groupId, int writerId) {}

  private static final class Sightings {
    int count;
    int advances;
    long counter = -1;
  }

  private final boolean expectedPort;
  private final boolean foreignPort;
  private final @Nullable PublisherId device;
  private final Map<Shape, Sightings> shapes = new HashMap<>(2);
  private long seen;
  private long versionOnes;

  /**
   * Starts without evidence.
   *
   * @param expectedPort whether the flow goes to port 4840, or to one that the profile names
   * @param device the profile's PublisherId
   */
  FlowEvidence(Flow flow, boolean expectedPort, @Nullable PublisherId device) {
    this.expectedPort = expectedPort;
    this.foreignPort = !expectedPort && (isForeign(flow.source()) || isForeign(flow.destination()));
    this.device = device;
  }

  private static boolean isForeign(Address address) {
    int port = address instanceof Address.Udp udp ? udp.port() : 0;
    // System ports, SSDP, mDNS and LLMNR.
    return (port > 0 && port < 1024) || port == 1900 || port == 5353 || port == 5355;
  }

  /** Whether parsing the datagram could tell anything: busy foreign flows are passed over. */
  boolean isWorthParsing(byte[] payload) {
    boolean versionOne = payload.length > 0 && (payload[0] & NetworkMessageHeader.VERSION) == 1;
    versionOnes += versionOne ? 1 : 0;
    return ++seen <= MOST_MISSES || versionOne;
  }

  /** Takes one more datagram into account, and tells whether the flow is now known as UADP. */
  boolean isSettledBy(Decoded decoded) {
    boolean versionOne = decoded.header().version() == 1;
    boolean unmistakable = isUnmistakable(decoded);
    if (seen <= MOST_MISSES && !foreignPort) {
      boolean telling = unmistakable || (expectedPort && isPlausible(decoded));
      if (versionOne ? telling || namesDevice(decoded) : unmistakable && namesDevice(decoded)) {
        return true;
      }
    }
    Sightings sightings = sight(decoded);
    if (sightings.count >= REPEATS && (unmistakable || namesDevice(decoded))) {
      return true;
    }
    // One in sixteen datagrams of any encrypted protocol has version 1.
    return versionOne && !foreignPort && 2 * versionOnes > seen && recurs(decoded, sightings);
  }

  private boolean recurs(Decoded decoded, Sightings sightings) {
    NetworkMessageHeader header = decoded.header();
    if (expectedPort && sightings.count >= REPEATS) {
      return true;
    }
    if (!isNamed(header) || !hasLegalFlags(header)) {
      return false;
    }
    boolean wideId = header.has(NetworkMessageHeader.PUBLISHER_ID_TYPE);
    return sightings.advances >= (wideId && decoded.error() == null ? 1 : REPEATS - 1)
        || (sightings.count >= REPEATS_WITHOUT_COUNTER && listsWriters(header));
  }

  private Sightings sight(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    List<Integer> writers = header.dataSetWriterIds();
    Shape shape =
        new Shape(
            header.flags(),
            Objects.hashCode(header.publisherId()),
            header.group().writerGroupId(),
            writers.isEmpty() ? 0 : writers.get(0));
    if (shapes.size() == MOST_HEADERS && !shapes.containsKey(shape)) {
      // The first stay, so that a publisher with many groups has some that come back.
      if (seen % (16 * MOST_HEADERS) != 0) {
        return new Sightings();
      }
      shapes.clear();
    }
    Sightings sightings = shapes.computeIfAbsent(shape, s -> new Sightings());
    long counter = counter(decoded);
    long step = (counter - sightings.counter) & 0xffff;
    if (counter >= 0 && sightings.counter >= 0 && step > 0 && step <= LONGEST_STEP) {
      sightings.advances++;
    }
    sightings.counter = counter;
    sightings.count++;
    return sightings;
  }

  private static long counter(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    if (header.group().has(GroupHeader.SEQUENCE_NUMBER)) {
      return header.group().sequenceNumber();
    }
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    return !messages.isEmpty() && messages.get(0).header().has(DataSetMessageHeader.SEQUENCE_NUMBER)
        ? messages.get(0).header().sequenceNumber()
        : header.security().nonceSequenceNumber();
  }

  /** A Byte id is too short to tell on any port. */
  private boolean namesDevice(Decoded decoded) {
    return device != null
        && device.equals(decoded.header().publisherId())
        && (expectedPort || device.type() != PublisherId.Type.BYTE);
  }

  private static boolean isNamed(NetworkMessageHeader header) {
    return header.publisherId() != null || header.group().has(GroupHeader.WRITER_GROUP_ID);
  }

  private static boolean listsWriters(NetworkMessageHeader header) {
    int count = header.dataSetWriterIds().size();
    return count > 0 && count <= FEW_WRITERS && !header.has(NetworkMessageHeader.CHUNK);
  }

  private static boolean hasLegalFlags(NetworkMessageHeader header) {
    return header.type() != NetworkMessageHeader.Type.RESERVED
        && !header.has(NetworkMessageHeader.RESERVED)
        && !header.group().has(GroupHeader.RESERVED)
        && !header.security().has(SecurityHeader.RESERVED);
  }

  /** Enough for one message where UADP is expected, be its payload broken or unknown. */
  private static boolean isPlausible(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    boolean grouped = header.group().has(GroupHeader.WRITER_GROUP_ID);
    int bare = NetworkMessageHeader.VERSION | 0xf0 | NetworkMessageHeader.PUBLISHER_ID_TYPE;
    boolean wideId =
        header.publisherId() != null && header.has(NetworkMessageHeader.PUBLISHER_ID_TYPE);
    return hasLegalFlags(header)
        && listsWriters(header)
        && ((grouped && header.publisherId() != null && (wideId || decoded.error() == null))
            || (wideId && !header.has(~bare))
            || (decoded.error() == null
                && decoded.message().dataSetMessages().stream().anyMatch(FlowEvidence::isBare)));
  }

  private static boolean isBare(DataSetMessage message) {
    return message.header().valid()
        && message.body() instanceof DataSetMessage.Empty
        && message.padding().isEmpty();
  }

  private static boolean isUnmistakable(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    if (decoded.describesItself() && (isNamed(header) || decoded.deviation() == Deviation.NONE)) {
      return true;
    }
    if (decoded.error() != null || !hasLegalFlags(header)) {
      return false;
    }
    int content = NetworkMessageContent.of(header);
    return (content == HeaderLayout.PERIODIC_FIXED.networkMessageContentMask()
            && header.group().networkMessageNumber() == 1)
        || (decoded.group() != null
            && header.publisherId() != null
            && header.group().has(GroupHeader.WRITER_GROUP_ID)
            && Objects.equals(decoded.group().writerGroupId(), header.group().writerGroupId()))
        || (header.security().has(SecurityHeader.SIGNED)
            && header.security().nonceSequenceNumber() >= 0
            && header.security().tokenId() < 1 << 20)
        || (header.type() != NetworkMessageHeader.Type.DATA
            && content == 1
            && header.security().equals(SecurityHeader.NONE)
            && header.has(NetworkMessageHeader.SECURITY));
  }
}

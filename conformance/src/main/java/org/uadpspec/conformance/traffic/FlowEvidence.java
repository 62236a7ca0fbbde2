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
import org.uadpspec.spec.configuration.WriterGroup;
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

  private record Shape(int flags, @Nullable PublisherId publisherId, int writerGroupId) {}

  private static final class Sightings {
    int count;
    int advances;
    long counter = -1;
  }

  private final boolean expectedPort;
  private final boolean foreignPort;
  private final Map<Shape, Sightings> shapes = new HashMap<>(2);
  private int seen;

  /** {@code expectedPort}: the flow goes to port 4840, or to one that the profile names. */
  FlowEvidence(Flow flow, boolean expectedPort) {
    this.expectedPort = expectedPort;
    this.foreignPort = !expectedPort && (isForeign(flow.source()) || isForeign(flow.destination()));
  }

  private static boolean isForeign(Address address) {
    int port = address instanceof Address.Udp udp ? udp.port() : 0;
    // System ports, SSDP, mDNS and LLMNR.
    return (port > 0 && port < 1024) || port == 1900 || port == 5353 || port == 5355;
  }

  /** Whether parsing the datagram could tell anything: busy foreign flows are passed over. */
  boolean isWorthParsing(byte[] payload) {
    boolean versionOne = payload.length > 0 && (payload[0] & NetworkMessageHeader.VERSION) == 1;
    return ++seen <= MOST_MISSES || versionOne;
  }

  /** Takes one more datagram into account, and tells whether the flow is now known as UADP. */
  boolean isSettledBy(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    boolean versionOne = header.version() == 1;
    boolean unmistakable = isUnmistakable(decoded);
    boolean named = header.publisherId() != null || header.group().has(GroupHeader.WRITER_GROUP_ID);
    if (versionOne && !foreignPort && seen <= MOST_MISSES) {
      if (unmistakable || (expectedPort && seen == 1 && named && isLegal(decoded))) {
        return true;
      }
    }
    Sightings sightings = sight(decoded);
    if (sightings.count < REPEATS) {
      return false;
    }
    if (unmistakable || (expectedPort && (versionOne || decoded.group() != null))) {
      return true;
    }
    if (!versionOne || !named || foreignPort || 2 * sightings.count < Math.min(seen, 32)) {
      return false;
    }
    boolean structured =
        header.group().has(GroupHeader.WRITER_GROUP_ID)
            || !decoded.message().dataSetMessages().isEmpty();
    return sightings.advances >= REPEATS - 1
        || (sightings.count >= REPEATS_WITHOUT_COUNTER && structured && isLegal(decoded));
  }

  private Sightings sight(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    Shape shape = new Shape(header.flags(), header.publisherId(), header.group().writerGroupId());
    if (shapes.size() == MOST_HEADERS && !shapes.containsKey(shape)) {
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

  private static boolean isLegal(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    return decoded.error() == null
        && header.type() != NetworkMessageHeader.Type.RESERVED
        && !header.has(NetworkMessageHeader.RESERVED)
        && !header.group().has(GroupHeader.RESERVED)
        && !header.security().has(SecurityHeader.RESERVED);
  }

  private static boolean isUnmistakable(Decoded decoded) {
    if (!isLegal(decoded)) {
      return false;
    }
    NetworkMessageHeader header = decoded.header();
    int content = NetworkMessageContent.of(header);
    WriterGroup group = decoded.group();
    boolean wideId = header.has(NetworkMessageHeader.PUBLISHER_ID_TYPE);
    return (decoded.describesItself() && decoded.deviation() == Deviation.NONE)
        || (group != null
            && wideId
            && header.publisherId() != null
            && Objects.equals(group.networkMessageContentMask(), content))
        || (content == HeaderLayout.PERIODIC_FIXED.networkMessageContentMask()
            && header.group().networkMessageNumber() == 1)
        || (header.security().has(SecurityHeader.SIGNED)
            && header.security().nonceSequenceNumber() >= 0
            && header.security().tokenId() < 1 << 20)
        || (header.type() != NetworkMessageHeader.Type.DATA
            && content == 1
            && header.security().equals(SecurityHeader.NONE)
            && header.has(NetworkMessageHeader.SECURITY));
  }
}

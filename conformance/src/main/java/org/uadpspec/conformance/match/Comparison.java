package org.uadpspec.conformance.match;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.survey.SeenGroup;
import org.uadpspec.conformance.survey.SeenWriter;
import org.uadpspec.conformance.survey.WriterSlot;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.wire.link.NetworkUrl;

/** One reader against one writer: addresses, ids, security and times. */
final class Comparison {
  /** A counter that stood still in this many messages is stuck, not repeated. */
  private static final int STUCK = 5;

  private final DataSetReader reader;
  private final @Nullable PublisherId publisherId;
  private final SeenGroup group;
  private final WriterSlot slot;
  private final SeenWriter writer;
  private final Differences differences = new Differences();
  private final int wrongIds;

  Comparison(
      DataSetReader reader,
      Transport transport,
      @Nullable PublisherId publisherId,
      SeenGroup group,
      WriterSlot slot) {
    this.reader = reader;
    this.publisherId = publisherId;
    this.group = group;
    this.slot = slot;
    this.writer = slot.writer();
    ids();
    wrongIds =
        differences.found.stream()
            .filter(Mismatch::drops)
            .mapToInt(
                m ->
                    m.setting().equals("publisherId")
                        ? 4
                        : m.setting().equals("publisherId.type") ? 1 : 2)
            .sum();
    filters();
    address(transport.subscribes());
    security();
    new ContentComparison(reader, group, slot, differences).compare();
    soundness();
    times();
  }

  /** The ids say which writer is meant; the rest only decides between equals. */
  int distance() {
    boolean unnamed =
        slot.dataSetWriterId() == null
            && reader.group().sends(NetworkMessageContent.PAYLOAD_HEADER);
    return 100_000 * wrongIds
        + (unnamed ? 90_000 : 0)
        + differences.found.stream().mapToInt(m -> m.drops() ? 100 : 1).limit(900).sum();
  }

  ReaderMatch result() {
    String words =
        (publisherId == null ? "a publisher without an id" : "publisher " + publisherId)
            + (group.writerGroupId() == null ? "" : ", writer group " + group.writerGroupId())
            + (slot.dataSetWriterId() != null
                ? ", writer " + slot.dataSetWriterId()
                : slot.offset() > 0 ? ", the DataSetMessage at byte " + slot.offset() : "")
            + " ("
            + writer.count()
            + " messages)";
    return new ReaderMatch(
        reader.name(), words, List.copyOf(differences.found), List.copyOf(differences.unchecked));
  }

  private void ids() {
    DataSetReader.Filter filter = reader.filter();
    PublisherId wanted = reader.publisherId();
    if (filter.publisherId() == Match.EXACT && !wanted.equals(publisherId)) {
      if (publisherId == null) {
        differences.add("publisherId", true, wanted, "none");
      } else if (!publisherId.valueText().equals(wanted.valueText())) {
        differences.add("publisherId", true, wanted, publisherId);
      }
      if (publisherId != null
          && publisherId.type() != wanted.type()
          && !reader.claims(Claim.ANY_PUBLISHER_ID_TYPE)) {
        differences.add("publisherId.type", true, wanted.type(), publisherId.type());
      }
    }
    Integer groupId = group.writerGroupId();
    // The dynamic layout has no GroupHeader, and its readers know that.
    if (filter.writerGroupId() == Match.EXACT
        && (groupId == null
            ? reader.group().sends(NetworkMessageContent.WRITER_GROUP_ID)
            : groupId != reader.writerGroupId())) {
      differences.add(
          "writerGroupId",
          groupId != null,
          reader.writerGroupId(),
          groupId == null ? "none" : groupId);
    }
    Integer writerId = slot.dataSetWriterId();
    if (filter.dataSetWriterId() == Match.EXACT
        && writerId != null
        && writerId != reader.writer().dataSetWriterId()) {
      differences.add("dataSetWriterId", true, reader.writer().dataSetWriterId(), writerId);
    }
    if (filter.dataSetWriterId() == Match.EXACT && writerId == null) {
      differences.unchecked.add("the DataSetWriterId, because no PayloadHeader names it");
    }
    int offset = reader.writer().dataSetOffset();
    if (offset != 0 && slot.offset() != 0 && offset != slot.offset()) {
      differences.add("dataSetOffset", true, offset, slot.offset());
    }
  }

  private void filters() {
    DataSetReader.Filter filter = reader.filter();
    DataSetWriter wanted = reader.writer();
    if (filter.groupVersion() == Match.EXACT) {
      differences.expectSame(
          "groupVersion", requireNonNull(reader.group().groupVersion()), group.groupVersion);
    }
    if (filter.networkMessageNumber() == Match.EXACT) {
      differences.expectSame(
          "networkMessageNumber", wanted.networkMessageNumber(), writer.networkMessageNumber);
    }
    if (filter.dataSetClassId() == Match.EXACT) {
      differences.expectSame(
          "dataSetClassId", requireNonNull(wanted.dataSetClassId()), writer.classId);
    }
    if (wanted.majorVersion() != null && wanted.majorVersion() != 0) {
      differences.expectSame("majorVersion", wanted.majorVersion(), writer.majorVersion);
    }
  }

  /** Only a caution: the capture may be from before a router or a replay. */
  private void address(@Nullable NetworkUrl listens) {
    if (listens != null
        && !group.destination.values().isEmpty()
        && group.destination.values().stream().noneMatch(sent -> reaches(sent, listens))) {
      differences.add("transport.subscribes", false, listens, group.destination.values().get(0));
    }
  }

  private static boolean reaches(NetworkUrl sent, NetworkUrl listens) {
    if (sent instanceof NetworkUrl.Udp to && listens instanceof NetworkUrl.Udp at) {
      boolean multicast = to.host().matches("(?i)(22[4-9]|23\\d)\\..*|ff.*");
      return to.port() == at.port() && (!multicast || to.host().equalsIgnoreCase(at.host()));
    }
    return sent instanceof NetworkUrl.Ethernet to
        && listens instanceof NetworkUrl.Ethernet at
        && to.mac().equals(at.mac());
  }

  private void security() {
    Security security = reader.group().security();
    SecurityMode mode = security == null ? SecurityMode.NONE : security.mode();
    // A reader without keys cannot decrypt, but some step over a signature.
    boolean drops =
        group.securityMode.values().stream()
            .anyMatch(
                sent ->
                    sent.compareTo(mode) < 0
                        || (mode == SecurityMode.NONE && sent == SecurityMode.SIGN_AND_ENCRYPT));
    differences.expect(
        "security.mode", drops, mode, group.securityMode, mode::equals, sent -> sent);
    if (security == null || mode == SecurityMode.NONE || group.tokenId.values().isEmpty()) {
      return;
    }
    if (security.keys().isEmpty()) {
      differences.unchecked.add("the keys, because the profile has none");
    } else {
      String tokens =
          security.keys().stream()
              .map(key -> Long.toString(key.tokenId()))
              .collect(joining(" or "));
      differences.expect(
          "security.keys.tokenId",
          true,
          tokens,
          group.tokenId,
          token -> security.key(token) != null,
          token -> token);
      differences.expect(
          "security.keys.keyData",
          true,
          "a signature made with its key",
          group.signature,
          signature -> signature != Decoded.Signature.INVALID,
          signature -> "a signature made with another key");
    }
    if (group.nonceNumber.only() != null
        && group.tokenId.only() != null
        && group.count() >= STUCK) {
      differences.add(
          "MessageNonce",
          false,
          "a rising sequence number, against replays",
          "always " + group.nonceNumber.only());
    }
  }

  private void soundness() {
    differences.expect(
        "NetworkMessage",
        true,
        "a well-formed message",
        group.trouble,
        String::isEmpty,
        trouble -> trouble);
    if (writer.invalid() > 0) {
      differences.add(
          "valid bit",
          writer.dataMessages() == 0,
          "set",
          "clear in " + writer.invalid() + " of " + writer.count() + " messages");
    }
    if (writer.sequenceNumber.only() != null && writer.dataMessages() >= STUCK) {
      differences.add(
          "sequence number", true, "a rising number", "always " + writer.sequenceNumber.only());
    }
  }

  private void times() {
    Long timeout = reader.messageReceiveTimeout();
    long usual = writer.messages.period();
    if (timeout != null && usual > 0 && timeout <= usual) {
      differences.add(
          "messageReceiveTimeout",
          true,
          "a message within " + Durations.format(timeout),
          "one every " + Durations.format(usual));
    } else if (timeout != null && writer.messages.longest() > timeout) {
      differences.add(
          "messageReceiveTimeout",
          false,
          "a message within " + Durations.format(timeout),
          "a gap of " + Durations.format(writer.messages.longest()));
    } else if (timeout != null && usual == 0) {
      differences.unchecked.add("the timeout, because the capture has no gap to measure");
    }
    Long interval = reader.group().publishingInterval();
    long sent = group.interval();
    if (interval != null && sent > 0 && Math.abs(sent - interval) > interval / 10) {
      differences.add(
          "publishingInterval", false, Durations.format(interval), Durations.format(sent));
    }
  }
}

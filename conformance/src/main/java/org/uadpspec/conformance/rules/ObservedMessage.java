package org.uadpspec.conformance.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.wire.framing.Datagram;

/** A NetworkMessage as a rule sees it: with its configuration and its place in the stream. */
final class ObservedMessage {
  private final Message message;
  private final Profile profile;
  private final boolean reassembled;
  private final Standing standing;

  ObservedMessage(Message message, Profile profile, boolean reassembled, Standing standing) {
    this.message = message;
    this.profile = profile;
    this.reassembled = reassembled;
    this.standing = standing;
  }

  /** The message of which this one is the last chunk. */
  ObservedMessage completing(Message whole) {
    return new ObservedMessage(whole, profile, true, standing);
  }

  Message message() {
    return message;
  }

  Profile profile() {
    return profile;
  }

  Decoded decoded() {
    return message.decoded();
  }

  Datagram datagram() {
    return message.datagram();
  }

  NetworkMessageHeader header() {
    return message.decoded().header();
  }

  Payload payload() {
    return message.decoded().message().payload();
  }

  /** None if the capture cut it short, since what is left may read as something else. */
  List<DataSetMessage> dataSetMessages() {
    return message.isTruncated() ? List.of() : message.dataSetMessages();
  }

  @Nullable WriterGroup group() {
    return message.decoded().group();
  }

  boolean hasTime() {
    return datagram().hasTime();
  }

  long time() {
    return message.datagram().time();
  }

  /** Whether it carries DataSetMessages, or a chunk of one. */
  boolean isData() {
    return header().type() == NetworkMessageHeader.Type.DATA;
  }

  /** Whether it was put together from chunks, so that no frame has its size and offsets. */
  boolean isReassembled() {
    return reassembled;
  }

  /** Whether the link may have added bytes at its end. */
  boolean mayBePadded() {
    return !reassembled && datagram().mayBePadded();
  }

  /** Whether it is neither a chunk nor an action, whose headers follow rules of their own. */
  boolean isOrdinary() {
    return !header().has(NetworkMessageHeader.CHUNK | NetworkMessageHeader.ACTION_HEADER);
  }

  long breaks() {
    return standing.breaks();
  }

  /** Whether the group's numbers prove that nothing was lost since {@link #breaks} was read. */
  boolean isUnbrokenSince(long earlierBreaks) {
    return isCounted() && breaks() == earlierBreaks;
  }

  boolean isCounted() {
    return standing.counted();
  }

  boolean mayBeCopy() {
    return standing.mayBeCopy();
  }

  long copyDelay() {
    return standing.copyDelay();
  }

  /** The writers that it carries, from its PayloadHeader or else from the configuration. */
  List<Integer> writerIds() {
    if (header().has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      return header().dataSetWriterIds();
    }
    List<DataSetMessage> messages = dataSetMessages();
    List<Integer> ids = new ArrayList<>(messages.size());
    for (int i = 0; i < messages.size(); i++) {
      ids.add(messages.get(i).dataSetWriterId());
    }
    return ids;
  }

  /** Evidence that marks the field at {@code path}, if the message has it. */
  Evidence at(String path, Object expected, Object observed) {
    return at(message.origin(), path, expected, observed);
  }

  Evidence at(String subject, String path, Object expected, Object observed) {
    Field field = path.isEmpty() ? null : decoded().fields().find(path);
    Excerpt excerpt =
        field == null
            ? null
            : Excerpt.of(decoded().clearBytes(), path, field.offset(), field.length());
    String whole = reassembled ? subject + ", in the reassembled chunks" : subject;
    return new Evidence(
        datagram().frame(), whole, expected.toString(), observed.toString(), excerpt, "");
  }

  Evidence at(ParseError error) {
    Excerpt excerpt = Excerpt.of(decoded().clearBytes(), error.field(), error.offset(), 1);
    return new Evidence(
        datagram().frame(),
        message.origin(),
        "a message that can be read to its end",
        error.reason(),
        excerpt,
        "");
  }

  /** Where it was, light enough to keep until the end of the stream. */
  Place place() {
    return new Place(datagram().frame(), message.origin());
  }
}

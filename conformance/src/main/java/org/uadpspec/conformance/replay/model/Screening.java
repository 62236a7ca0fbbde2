package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.DSM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_WRITER;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_ACCEPT_NEWER;
import static org.uadpspec.spec.catalogue.Requirement.SUB_DELTA_APPLIED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_LAYOUT_ACCEPTED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_MULTIPLE_DSM;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_MATCH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Deviation;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.framing.Datagram;

/** Turns sent bytes into what they offer one reader. Whatever is in doubt is left open. */
final class Screening {
  private final DataSetReader reader;
  private final DataSetWriter writer;
  private final Edition edition;
  private final Addressing addressing;
  private final Contents contents;
  private final Decoder decoder;
  private final Set<Integer> witnessed;
  private boolean unsettled;

  /** {@code witnessed}: the fields whose values are worth keeping. */
  Screening(DataSetReader reader, Profile profile, Set<Integer> witnessed) {
    this.witnessed = witnessed;
    this.reader = reader;
    writer = reader.writer();
    edition = profile.edition();
    addressing = new Addressing(reader, edition);
    contents = new Contents(reader, writer);
    // No ids: a stranger's message is read as a reader without filters would read it.
    List<DataSetWriter> slots =
        reader.groupAmong(profile.readers()).writersInOrder().stream()
            .filter(slot -> slot.networkMessageNumber() == writer.networkMessageNumber())
            .toList();
    WriterGroup layout = WriterGroup.anonymous(reader.group().security(), slots);
    decoder = new Decoder(List.of(new Publisher(null, List.of(layout))));
  }

  /**
   * Whether something was sent after which the reader may have other metadata or keys than the
   * profile says, and so need not take anything any more.
   */
  boolean isUnsettled() {
    return unsettled;
  }

  List<Offer> offers(Datagram datagram, Offer.Origin origin) {
    Decoded sent = Message.of(datagram, decoder).decoded();
    Offer.Barred flaw = sent.headerComplete() ? addressing.flaw(sent) : null;
    Decoded decoded =
        sent.signature() == Decoded.Signature.INVALID
            ? decoder.decode(addressing.signedRightly(datagram.payload(), sent.header()))
            : sent;
    NetworkMessageHeader header = decoded.header();
    Offer.Barred filtered = decoded.headerComplete() ? addressing.filter(header) : null;
    boolean readable =
        decoded.error() == null
            && decoded.deviation() == Deviation.NONE
            && decoded.message().payload() instanceof Payload.DataSets;
    if (filtered == null) {
      unsettled |=
          header.type() == NetworkMessageHeader.Type.ANNOUNCEMENT
              || (sent.signature() == Decoded.Signature.VALID
                  && !addressing.hasUsualKey(header.security()));
    }
    if (!readable) {
      boolean harmless =
          filtered != null
              || (decoded.error() == null && header.type() == NetworkMessageHeader.Type.PROBE);
      Offer.Standing standing =
          flaw != null
                  && flaw.requirement().appliesTo(edition)
                  && flaw.requirement().canFail(edition)
              ? flaw
              : new Offer.Unreadable();
      return harmless
          ? List.of()
          : List.of(new Offer(origin, standing, true, numbers(header, null), Map.of()));
    }
    Offer.Barred barred = filtered != null ? filtered : flaw;
    boolean claimed =
        barred == null
            && !unsettled
            && addressing.isClaimed(decoded, datagram.payload().length)
            && contents.isTidy(decoded, datagram.mayBePadded());
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    List<Offer> offers = new ArrayList<>();
    for (DataSetMessage message : messages) {
      boolean own = message.dataSetWriterId() == writer.dataSetWriterId();
      if (!own && !header.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
        continue;
      }
      boolean stranger = !own && reader.filter().dataSetWriterId() == Match.EXACT;
      Offer.Standing standing =
          barred != null
              ? barred
              : stranger
                  ? new Offer.Barred(
                      FILTER_WRITER, "the DataSetWriterId " + message.dataSetWriterId())
                  : standing(message, claimed && own, messages.size());
      if (standing instanceof Offer.Barred bar && !bar.requirement().appliesTo(edition)) {
        standing = new Offer.Open();
      }
      Map<Integer, String> values = values(message);
      if (values == null && standing instanceof Offer.Open) {
        standing = new Offer.Unreadable();
      }
      offers.add(
          new Offer(
              origin,
              standing,
              filtered == null && !stranger,
              numbers(header, message),
              requireNonNullElse(values, Map.of())));
    }
    return offers;
  }

  private Offer.Standing standing(DataSetMessage message, boolean inClaimedMessage, int siblings) {
    DataSetMessageHeader header = message.header();
    if (!header.valid()) {
      return new Offer.Barred(DSM_INVALID_IGNORED, "its valid bit clear");
    }
    if (header.encoding() == FieldEncoding.RESERVED) {
      return new Offer.Barred(DSM_ENCODING_SKIP, "the reserved field encoding 3");
    }
    if (header.type() == DataSetMessageType.RESERVED) {
      return new Offer.Barred(DSM_TYPE_SKIP, "the reserved type " + header.typeCode());
    }
    if (header.has(contents.reservedBits())) {
      return new Offer.Barred(DSM_RESERVED_BITS_SKIP, "a reserved bit of DataSetFlags2 set");
    }
    Long major = writer.majorVersion();
    if (header.has(DataSetMessageHeader.MAJOR_VERSION)
        && major != null
        && header.majorVersion() != major) {
      boolean certain = !unsettled && major != 0 && header.majorVersion() != 0;
      return certain
          ? new Offer.Barred(VER_MAJOR_MATCH, "the MajorVersion " + header.majorVersion())
          : new Offer.Open();
    }
    if (!inClaimedMessage || writer.monitored() || !contents.isClaimed(message)) {
      return new Offer.Open();
    }
    return new Offer.Claimed(
        header.type() == DataSetMessageType.DELTA_FRAME
            ? SUB_DELTA_APPLIED
            : siblings > 1
                ? SUB_MULTIPLE_DSM
                : reader.group().layout() != null ? SUB_LAYOUT_ACCEPTED : SEQ_ACCEPT_NEWER);
  }

  /** What a reader that overlooked every flaw would take from it; null if that cannot be told. */
  private @Nullable Map<Integer, String> values(DataSetMessage sent) {
    DataSetMessage message = sent.body() instanceof DataSetMessage.Opaque ? asIfGood(sent) : sent;
    if (message == null || message.body() instanceof DataSetMessage.Opaque) {
      return null;
    }
    Map<Integer, String> values = new HashMap<>();
    for (int i = 0; i < reader.fields().size(); i++) {
      Value value = message.field(i);
      if (value != null
          && value.bare() != null
          && value.bare().type() != reader.fields().get(i).type()
          && reader.fields().get(i).type() != BuiltInType.VARIANT) {
        // A reader may convert it, to who knows what.
        return null;
      }
      if (value != null && witnessed.contains(i)) {
        values.put(i, FieldTracker.key(Testimony.canonical(ValueText.of(value))));
      }
    }
    return values;
  }

  private @Nullable DataSetMessage asIfGood(DataSetMessage message) {
    DataSetMessageHeader sent = message.header();
    FieldEncoding encoding =
        sent.encoding() == FieldEncoding.RESERVED
            ? Masks.of(reader.group(), writer).encoding()
            : sent.encoding();
    DataSetMessageType type =
        sent.type() == DataSetMessageType.RESERVED ? DataSetMessageType.KEY_FRAME : sent.type();
    DataSetMessage mended =
        message
            .withDataSetWriterId(writer.dataSetWriterId())
            .withHeader(header -> header.withValid(true).withEncoding(encoding).withType(type));
    NetworkMessageHeader listing = NetworkMessageHeader.MINIMAL.withDataSetWriterIds(List.of());
    Decoded decoded = decoder.decode(Encoder.encode(NetworkMessage.of(listing, List.of(mended))));
    return decoded.error() == null && decoded.deviation() == Deviation.NONE
        ? decoded.message().dataSetMessages().get(0)
        : null;
  }

  private Offer.Numbers numbers(NetworkMessageHeader header, @Nullable DataSetMessage message) {
    long none = Offer.Numbers.NONE;
    GroupHeader group = header.group();
    long dataSet = none;
    if (message != null && message.header().has(DataSetMessageHeader.SEQUENCE_NUMBER)) {
      // A keep-alive bears the number that is still to come.
      int ahead = message.header().type() == DataSetMessageType.KEEP_ALIVE ? 1 : 0;
      dataSet = ((long) message.header().sequenceNumber() - ahead) & 0xffff;
    }
    return new Offer.Numbers(
        new Offer.Sender(
            FieldTracker.key(String.valueOf(header.publisherId())),
            group.writerGroupId(),
            message == null ? 0 : message.dataSetWriterId(),
            header.security().tokenId()),
        dataSet,
        group.has(GroupHeader.SEQUENCE_NUMBER) ? group.sequenceNumber() : none,
        addressing.isSecured() ? header.security().nonceSequenceNumber() : none);
  }
}

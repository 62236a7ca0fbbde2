package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Level;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityMode;

/** Messages whose value a reader shall ignore, each for one reason. */
final class Forbidden {
  private final Target target;
  private final List<Input> inputs = new ArrayList<>();

  private Forbidden(Target target) {
    this.target = target;
  }

  /** In the reader's own header, and in the fullest and barest that it claims. */
  static List<Input> of(Target target) {
    Forbidden all = new Forbidden(target);
    Masks own = target.masks();
    int network = target.reader().optionalNetworkMessageContent();
    int dataSet = target.reader().optionalDataSetMessageContent();
    Stream.of(
            own,
            new Masks(own.networkMessage() | network, own.dataSetMessage() | dataSet, own.field()),
            new Masks(
                own.networkMessage() & ~network, own.dataSetMessage() & ~dataSet, own.field()))
        .distinct()
        .forEach(all::addAll);
    return all.inputs;
  }

  private void addAll(Masks masks) {
    DataSetMessage own = target.keyFrame(masks, target.values(Target.FORBIDDEN));
    NetworkMessage message = target.message(masks, own);
    BiConsumer<Requirement, UnaryOperator<DataSetMessageHeader>> dataSet =
        (requirement, change) -> add(requirement, target.message(masks, own.withHeader(change)));
    dataSet.accept(Requirement.DSM_INVALID_IGNORED, h -> h.withValid(false));
    dataSet.accept(
        Requirement.DSM_RESERVED_BITS_SKIP, h -> h.withBits(0, DataSetMessageHeader.RESERVED));
    if (masks.encoding() != FieldEncoding.RAW_DATA) {
      dataSet.accept(Requirement.DSM_ENCODING_SKIP, h -> h.withEncoding(FieldEncoding.RESERVED));
    }
    IntStream.rangeClosed(7, 15)
        .forEach(
            type ->
                dataSet.accept(
                    Requirement.DSM_TYPE_SKIP,
                    h -> h.withBits(DataSetMessageHeader.MESSAGE_TYPE, type << 8)));
    IntStream.rangeClosed(3, 7)
        .forEach(
            type -> add(Requirement.NM_TYPE_SKIP, message.withHeader(h -> h.withTypeCode(type))));
    IntStream.of(22, 23)
        .forEach(
            bit ->
                add(
                    Requirement.NM_RESERVED_BITS_SKIP,
                    message.withHeader(h -> h.withBits(0, 1 << bit))));
    Long major = target.writer().majorVersion();
    if (major != null && major != 0 && masks.has(DataSetMessageContent.MAJOR_VERSION)) {
      flips(major, Integer.SIZE)
          .forEach(
              other -> dataSet.accept(Requirement.VER_MAJOR_MATCH, h -> h.withMajorVersion(other)));
    }
    if (target.profile().readers().size() == 1) {
      // With more readers, a wrong id may be another's, and so may the echo.
      ids(masks, message);
    }
    boolean numbered =
        masks.has(DataSetMessageContent.SEQUENCE_NUMBER)
            || masks.has(NetworkMessageContent.SEQUENCE_NUMBER);
    if (numbered && masks.equals(target.masks()) && !target.reader().claims(Claim.REORDERED)) {
      // Older than the good message and the marker before it, should the reader miss one.
      IntStream.of(-2, -3, -100, -16_000)
          .forEach(
              distance ->
                  afterGood(Requirement.SEQ_IGNORE_OLDER, target.draft(message).shifted(distance)));
    }
    if (target.isSecured()) {
      security(message);
    }
  }

  private void ids(Masks masks, NetworkMessage message) {
    DataSetReader reader = target.reader();
    PublisherId id = reader.publisherId();
    if (reader.filter().publisherId() == DataSetReader.Match.EXACT
        && masks.has(NetworkMessageContent.PUBLISHER_ID)) {
      Stream<PublisherId> others =
          id.type() == PublisherId.Type.STRING
              ? Stream.of(id.valueText() + "x", id.valueText() + "\0x", "x" + id.valueText())
                  .map(PublisherId::of)
              : flips(id.number(), 8 * id.type().builtIn().width())
                  .mapToObj(other -> PublisherId.of(id.type(), other));
      others.forEach(
          other ->
              add(Requirement.FILTER_PUBLISHER, message.withHeader(h -> h.withPublisherId(other))));
    }
    if (reader.filter().writerGroupId() == DataSetReader.Match.EXACT
        && masks.has(NetworkMessageContent.WRITER_GROUP_ID)) {
      flips(reader.writerGroupId(), Short.SIZE)
          .forEach(
              other ->
                  add(
                      Requirement.FILTER_GROUP,
                      message.withGroup(g -> g.withWriterGroupId((int) other))));
    }
    if (reader.filter().dataSetWriterId() == DataSetReader.Match.EXACT
        && masks.has(NetworkMessageContent.PAYLOAD_HEADER)) {
      flips(target.writer().dataSetWriterId(), Short.SIZE)
          .forEach(
              other ->
                  add(
                      Requirement.FILTER_WRITER,
                      message.withEachDataSetMessage(m -> m.withDataSetWriterId((int) other))));
    }
  }

  private void security(NetworkMessage message) {
    Draft draft = target.draft(message);
    for (int fromEnd = 1; fromEnd <= MessageCipher.SIGNATURE_LENGTH; fromEnd++) {
      add(Requirement.SEC_VERIFY_FIRST, draft.damaged(new Draft.Damage(fromEnd, 0x80)));
      add(Requirement.SEC_VERIFY_FIRST, draft.damaged(new Draft.Damage(fromEnd, 0)));
    }
    add(
        Requirement.SEC_NO_DOWNGRADE,
        message.withHeader(h -> h.without(NetworkMessageHeader.SECURITY)));
    add(Requirement.SEC_NO_DOWNGRADE, message.withSecurity(s -> s.withFlags(0)));
    if (target.mode() == SecurityMode.SIGN_AND_ENCRYPT) {
      add(
          Requirement.SEC_NO_DOWNGRADE,
          message.withSecurity(s -> s.withFlags(SecurityHeader.SIGNED)));
      add(
          Requirement.SEC_VERIFY_FIRST,
          message.withSecurity(s -> s.withFlags(SecurityHeader.ENCRYPTED)));
    }
    afterGood(Requirement.SEC_REPLAY, draft.sealed(Draft.Seal.REPLAYED_NONCE));
  }

  /** The numbers that differ in one bit, but for 0, which may stand for any. */
  private static LongStream flips(long number, int bits) {
    return IntStream.range(0, bits)
        .mapToLong(bit -> number ^ (1L << bit))
        .filter(other -> other != 0);
  }

  private void add(Requirement requirement, NetworkMessage message) {
    add(requirement, target.draft(message));
  }

  private void add(Requirement requirement, Draft draft) {
    add(requirement, List.of(draft));
  }

  private void afterGood(Requirement requirement, Draft draft) {
    add(requirement, List.of(target.good(Target.ORDINARY), draft));
  }

  private void add(Requirement requirement, List<Draft> drafts) {
    Edition edition = target.profile().edition();
    if (requirement.appliesTo(edition)
        && requirement.level(edition) == Level.SHALL
        && requirement.canFail(edition)) {
      inputs.add(new Input(drafts, requirement));
    }
  }
}

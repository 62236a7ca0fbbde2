package org.uadpspec.conformance.cases;

import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS2_DEFAULT;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.DSM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_BOTH_ID_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.NM_ABSENT_FLAGS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ANY_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.SUB_LAYOUT_ACCEPTED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Generation;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/** A reader takes every header that it claims, and skips one with a value that has no meaning. */
final class HeaderCases {
  /** With more combinations than this, a seeded sample of them is sent. */
  private static final int MOST_COMBINATIONS = 96;

  private HeaderCases() {}

  @Case(value = SUB_ANY_HEADER, byState = true)
  static void takesEachClaimedCombinationOfOptionalFields(Subscriber reader) {
    int network = reader.reader().optionalNetworkMessageContent();
    int dataSet = reader.reader().optionalDataSetMessageContent();
    reader.require(
        network != 0 || dataSet != 0,
        "needs optionalNetworkMessageContent or optionalDataSetMessageContent in the reader");
    for (Masks masks : combinations(reader, network, dataSet)) {
      reader.delivers(
          keyFrame(
                  "with "
                      + MaskBit.names(NetworkMessageContent.values(), masks.networkMessage())
                      + " and, in the DataSetMessage, "
                      + MaskBit.names(DataSetMessageContent.values(), masks.dataSetMessage()))
              .masks(masks));
    }
  }

  /** The simplest come first, so that a failure names as few fields as it can. */
  private static List<Masks> combinations(Subscriber reader, int network, int dataSet) {
    Masks own = reader.masks();
    Set<Masks> found = new LinkedHashSet<>();
    Generation.run(
        reader.bench().random().nextLong(),
        () -> {
          Arbitrary<Masks> masks =
              Combinators.combine(
                      variations(own.networkMessage(), network),
                      variations(own.dataSetMessage(), dataSet))
                  .as(
                      (n, d) ->
                          new Masks(
                              NetworkMessageContent.effective(n),
                              DataSetMessageContent.TIMESTAMP.in(d)
                                  ? d
                                  : d & ~DataSetMessageContent.PICO_SECONDS.bit(),
                              own.field()));
          boolean few =
              1L << (Integer.bitCount(network) + Integer.bitCount(dataSet)) <= MOST_COMBINATIONS;
          (few
                  ? masks.allValues().orElseThrow()
                  : masks.sampleStream().limit(4 * MOST_COMBINATIONS))
              .distinct()
              .limit(MOST_COMBINATIONS)
              .forEach(found::add);
        });
    return found.stream()
        .sorted(
            Comparator.comparingInt(
                m ->
                    Integer.bitCount(m.networkMessage() ^ own.networkMessage())
                        + Integer.bitCount(m.dataSetMessage() ^ own.dataSetMessage())))
        .toList();
  }

  private static Arbitrary<Integer> variations(int own, int optional) {
    Arbitrary<Integer> masks = Arbitraries.just(own & ~optional);
    for (int rest = optional; rest != 0; rest &= rest - 1) {
      masks =
          Combinators.combine(masks, Arbitraries.of(0, Integer.lowestOneBit(rest)))
              .as((mask, bit) -> mask | bit);
    }
    return masks;
  }

  @Case(value = SUB_LAYOUT_ACCEPTED, byState = true)
  static void takesTheStandardLayoutsThatItClaims(Subscriber reader) {
    List<HeaderLayout> claimed =
        Arrays.stream(HeaderLayout.values()).filter(layout -> claims(reader, layout)).toList();
    reader.require(
        !claimed.isEmpty(),
        "needs a layout, or one in accepts, with a publisherId of a type that it allows");
    for (HeaderLayout layout : claimed) {
      reader.delivers(
          keyFrame("in the " + layout + " layout").masks(Masks.of(layout, reader.masks().field())));
    }
  }

  private static boolean claims(Subscriber reader, HeaderLayout layout) {
    DataSetReader configured = reader.reader();
    return (configured.group().layout() == layout
            || configured.claims(
                layout == HeaderLayout.DYNAMIC ? Claim.DYNAMIC : Claim.PERIODIC_FIXED))
        && layout.allows(configured.publisherId().type());
  }

  @Case(FIXED_BOTH_ID_TYPES)
  static void takesBothIdTypesInTheFixedLayout(Subscriber reader) {
    reader.require(
        claims(reader, HeaderLayout.PERIODIC_FIXED)
            && reader.reader().filter().publisherId() == DataSetReader.Match.ANY,
        "needs the periodic-fixed layout and publisherId: null in the reader");
    for (PublisherId.Type type : List.of(PublisherId.Type.UINT16, PublisherId.Type.UINT64)) {
      reader.delivers(
          keyFrame("in the periodic-fixed layout with a " + type + " PublisherId")
              .masks(Masks.of(HeaderLayout.PERIODIC_FIXED, 0))
              .header(h -> h.withPublisherId(PublisherId.of(type, 77))));
    }
  }

  @Case(NM_ABSENT_FLAGS_ZERO)
  static void takesAHeaderWithoutExtendedFlags(Subscriber reader) {
    boolean anyId =
        reader.reader().filter().publisherId() == DataSetReader.Match.ANY
            && reader.masks().has(NetworkMessageContent.PUBLISHER_ID);
    Stimulus plain =
        keyFrame("without ExtendedFlags1")
            .header(h -> anyId ? h.withPublisherId(PublisherId.of(PublisherId.Type.BYTE, 9)) : h);
    reader.require(
        (reader.preview(plain).bytes().at(0) & NetworkMessageHeader.EXTENDED_FLAGS1) == 0,
        "needs a Byte or null publisherId in the reader, and no field that takes ExtendedFlags1");
    reader.delivers(plain);
  }

  @Case(DSM_FLAGS2_DEFAULT)
  static void takesADataSetMessageWithoutFlags2(Subscriber reader) {
    Masks own = reader.masks();
    int timed = DataSetMessageContent.TIMESTAMP.bit() | DataSetMessageContent.PICO_SECONDS.bit();
    reader.require(
        !own.has(DataSetMessageContent.TIMESTAMP)
            || DataSetMessageContent.TIMESTAMP.in(reader.reader().optionalDataSetMessageContent()),
        "needs Timestamp in the reader's optionalDataSetMessageContent");
    reader.delivers(
        keyFrame("without DataSetFlags2")
            .masks(new Masks(own.networkMessage(), own.dataSetMessage() & ~timed, own.field())));
  }

  @Case(NM_VERSION_SKIP)
  static void ignoresAnotherVersion(Subscriber reader) {
    for (int version : List.of(2, 0, 15)) {
      reader.ignores(
          keyFrame("with UADPVersion " + version)
              .header(h -> h.withBits(NetworkMessageHeader.VERSION, version)));
    }
  }

  @Case(NM_PUBID_TYPE_SKIP)
  static void ignoresAReservedPublisherIdType(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.PUBLISHER_ID);
    for (int type : List.of(5, 6, 7)) {
      reader.ignores(
          keyFrame("with PublisherId type " + type)
              .header(h -> h.withBits(NetworkMessageHeader.PUBLISHER_ID_TYPE, type << 8)));
    }
  }

  @Case(NM_TYPE_SKIP)
  static void ignoresAReservedNetworkMessageType(Subscriber reader) {
    for (int type : List.of(3, 4, 7)) {
      reader.ignores(
          keyFrame("in a NetworkMessage of type " + type).header(h -> h.withTypeCode(type)));
    }
  }

  @Case(NM_RESERVED_BITS_SKIP)
  static void ignoresAReservedHeaderBit(Subscriber reader) {
    for (int bit : List.of(6, 7)) {
      reader.ignores(
          keyFrame("with bit " + bit + " of ExtendedFlags2")
              .header(h -> h.withBits(0, 1 << (16 + bit))));
    }
    for (int bit : List.of(4, 7)) {
      if (reader.masks().has(NetworkMessageContent.GROUP_HEADER)) {
        reader.ignores(
            keyFrame("with bit " + bit + " of GroupFlags")
                .group(g -> g.withFlags(g.flags() | 1 << bit)));
      }
      if (reader.source().keyring().isSecured()) {
        reader.ignores(
            keyFrame("with bit " + bit + " of SecurityFlags")
                .security(s -> s.withFlags(s.flags() | 1 << bit)));
      }
    }
  }

  @Case(DSM_INVALID_IGNORED)
  static void ignoresAMessageThatIsNotValid(Subscriber reader) {
    reader.ignores(keyFrame("with the valid bit clear").dataSetHeader(h -> h.withValid(false)));
  }

  @Case(DSM_ENCODING_SKIP)
  static void ignoresTheReservedFieldEncoding(Subscriber reader) {
    reader.bench().expectGarbage();
    // The bytes are changed, so that the body stays as the reader's own encoding has it.
    int offset = offsetOfOwnMessage(reader);
    reader.ignores(
        keyFrame("with field encoding 3")
            .clearBytes(
                bytes -> {
                  bytes[offset] = (byte) (bytes[offset] | DataSetMessageHeader.FIELD_ENCODING);
                  return bytes;
                }));
  }

  private static int offsetOfOwnMessage(Subscriber reader) {
    byte[] valid = reader.preview(keyFrame("")).bytes().toArray();
    Decoded decoded = Layouts.decodeClear(reader, valid);
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    return IntStream.range(0, messages.size())
        .filter(
            i -> messages.get(i).dataSetWriterId() == reader.reader().writer().dataSetWriterId())
        .map(decoded::offsetOf)
        .findFirst()
        .orElseThrow(
            () ->
                new CaseEnded.Skipped("the reader's own message cannot be located in its layout"));
  }

  @Case(DSM_TYPE_SKIP)
  static void ignoresAReservedMessageType(Subscriber reader) {
    reader.bench().expectGarbage();
    // With its high bit dropped, 8 would be a key frame and 9 a delta frame.
    for (int type : List.of(7, 8, 9, 15)) {
      reader.ignores(
          keyFrame("marked as type " + type)
              .dataSetHeader(h -> h.withBits(DataSetMessageHeader.MESSAGE_TYPE, type << 8)));
    }
  }

  @Case(DSM_RESERVED_BITS_SKIP)
  static void ignoresAReservedDataSetBit(Subscriber reader) {
    reader.bench().expectGarbage();
    for (int bit : List.of(6, 7)) {
      reader.ignores(
          keyFrame("with bit " + bit + " of DataSetFlags2")
              .dataSetHeader(h -> h.withBits(0, 1 << (8 + bit))));
    }
  }
}

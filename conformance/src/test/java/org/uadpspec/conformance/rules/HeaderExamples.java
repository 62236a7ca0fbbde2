package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.rules.Example.FIELD;
import static org.uadpspec.conformance.rules.Example.GROUP;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Example.counted;
import static org.uadpspec.conformance.rules.Example.every;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.spec.catalogue.Requirement.ID_GROUP_VALID;
import static org.uadpspec.spec.catalogue.Requirement.ID_MATCHES_CONFIGURATION;
import static org.uadpspec.spec.catalogue.Requirement.ID_WRITER_VALID;
import static org.uadpspec.spec.catalogue.Requirement.NM_CLASSID_UNIFORM;
import static org.uadpspec.spec.catalogue.Requirement.NM_EXT1_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_EXT2_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_FIELDS_MATCH_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_STABLE;
import static org.uadpspec.spec.catalogue.Requirement.NM_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_NEEDED;
import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_ORDER;
import static org.uadpspec.spec.catalogue.Requirement.NM_PICO_NEEDS_TIME;
import static org.uadpspec.spec.catalogue.Requirement.NM_PICO_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.NM_PROMOTED_SINGLE;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_CLEAR;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.NM_RESERVED_BITS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_TIMESTAMP_SET;
import static org.uadpspec.spec.catalogue.Requirement.NM_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.NM_WELL_FORMED;
import static org.uadpspec.spec.catalogue.Requirement.ORDER_ASCENDING;
import static org.uadpspec.spec.catalogue.Requirement.ORDER_SINGLE;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_COUNT_MIN;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_SIZES_EXACT;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_SIZES_PRESENCE;
import static org.uadpspec.spec.catalogue.Requirement.VER_GROUP_MATCHES;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uadpspec.wire.framing.Datagram;

/** The NetworkMessage header and the payload around the DataSetMessages. */
final class HeaderExamples {
  private static final String GOOD = HEAD + KEY;
  private static final String TIME = "0011223344556601 ";
  private static final String TWO = GROUP + "02 0100 0200 ";
  private static final String WRITERS =
      "{dataSetWriterId: 1, keyFrameCount: 1}, {dataSetWriterId: 2, keyFrameCount: 1}";
  private static final String CLASS = "00000001-0000-0000-0000-000000000000";

  private HeaderExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(NM_WELL_FORMED)
            .good(GOOD)
            .bad(HEAD + "01 0100 0c 09000000 6162")
            .in("Fields[0].Length")
            .says("it is 9, but only 2 bytes follow (DataSetMessage[0].Fields[0].Length, byte 14)"),
        Example.of(NM_WELL_FORMED)
            .good(GOOD + "0000")
            .bad(GOOD + "0001")
            .in("Padding")
            .says("2 more bytes"),
        Example.of(NM_VERSION)
            .good(GOOD)
            .bad("42 01 0100" + KEY)
            .at("UADPFlags")
            .says("expected 1 in bits 0-3; observed 2 (UADPFlags, byte 0)"),
        Example.of(NM_FIELDS_MATCH_FLAGS)
            .good(GOOD)
            .bad("f1 01 ba08 09 6400 07")
            .at("GroupHeader.SequenceNumber")
            .says("the bytes end before this field does"),
        Example.of(NM_EXT1_NOT_ZERO)
            .good("51 07 01 0100" + KEY)
            .bad("d1 00 07 01 0100" + KEY)
            .at("ExtendedFlags1"),
        Example.of(NM_EXT2_NOT_ZERO)
            .good(GOOD)
            .bad("d1 80 00 07 01 0100" + KEY)
            .at("ExtendedFlags2"),
        Example.of(NM_PUBID_TYPE_LEGAL)
            .good(GOOD)
            .bad("d1 05 07 01 0100" + KEY)
            .at("PublisherId")
            .says("its type is reserved"),
        Example.of(NM_PUBID_TYPE_CLEAR)
            .good("41 01 0100" + KEY)
            .bad("c1 01 01 0100" + KEY)
            .at("ExtendedFlags1"),
        Example.of(NM_PICO_NEEDS_TIME)
            .good("c1 60 01 0100" + TIME + "0100" + KEY)
            .bad("c1 40 01 0100 0100" + KEY)
            .at("ExtendedFlags1"),
        Example.of(NM_PICO_RANGE)
            .good("c1 60 01 0100" + TIME + u16(9999) + KEY)
            .bad("c1 60 01 0100" + TIME + u16(10_000) + KEY)
            .at("PicoSeconds"),
        Example.of(NM_PICO_RANGE)
            .good(HEAD + "81 30" + TIME + u16(9999) + "0000")
            .bad(HEAD + "81 30" + TIME + u16(10_000) + "0000")
            .in("PicoSeconds"),
        Example.of(NM_TIMESTAMP_SET)
            .good("c1 20 01 0100" + TIME + KEY)
            .bad("c1 20 01 0100" + u64(0) + KEY)
            .at("Timestamp"),
        Example.of(NM_TYPE_LEGAL)
            .good(GOOD)
            .bad("81 80 0c 00")
            .at("ExtendedFlags2")
            .says("observed 3"),
        Example.of(NM_RESERVED_BITS_ZERO)
            .good(GOOD)
            .bad("61 11 6400 01 0100" + KEY)
            .at("GroupHeader.GroupFlags")
            .unproven(),
        Example.of(NM_RESERVED_BITS_ZERO)
            .good(GOOD)
            .bad("c1 80 40 01 0100" + KEY)
            .at("ExtendedFlags2")
            .unproven(),
        Example.of(NM_FLAGS_STABLE)
            .good(GOOD, GOOD, counted(0) + KEY)
            .bad(GOOD, counted(0) + KEY, GOOD)
            .at("UADPFlags")
            .says("a change back from"),
        Example.of(NM_FLAGS_MATCH_MASK)
            .group("networkMessageContentMask: 0x67")
            .good(counted(0) + KEY)
            .bad(GOOD)
            .at("GroupHeader.GroupFlags")
            .says("observed no SequenceNumber"),
        Example.of(NM_FLAGS_MATCH_MASK)
            .group("networkMessageContentMask: 0x441")
            .writer("fields: [{type: UInt32, promoted: true}]")
            .good("d1 81 02 ba08 01 0100 0500 072a000000" + KEY)
            .bad("d1 81 02 ba08 01 0100 0000" + KEY)
            .at("ExtendedFlags2")
            .unproven(),
        Example.of(NM_CLASSID_UNIFORM)
            .writer("dataSetClassId: " + CLASS)
            .good("d1 09 ba08 01" + "00".repeat(15) + "01 0100" + KEY)
            .bad("d1 09 ba08 02" + "00".repeat(15) + "01 0100" + KEY)
            .at("DataSetClassId")
            .says(CLASS),
        Example.of(NM_PROMOTED_SINGLE)
            .good("c1 80 02 01 0100 0200 0101" + KEY)
            .bad("c1 80 02 02 0100 0200 0200 0101 0800 0800" + KEY + KEY)
            .at("PayloadHeader.Count"),
        Example.of(NM_NUMBER_ORDER)
            .good(numbered(1, 0, 1), numbered(2, 1, 2))
            .bad(numbered(0, 0, 1))
            .at("GroupHeader.NetworkMessageNumber"),
        Example.of(NM_NUMBER_ORDER)
            .good(every(MILLISECOND, 9, i -> numbered(1 + i % 3, i, 1)))
            .bad(every(MILLISECOND, 9, i -> numbered(1 + i % 2 * 2, i, 1)))
            .at("GroupHeader.NetworkMessageNumber")
            .says("expected 1 or 2; observed 3"),
        Example.of(NM_NUMBER_NEEDED)
            .group("publishingInterval: 20ms")
            .writers(WRITERS)
            .good(pairs(i -> numbered(1 + i % 2, i, 1 + i % 2)))
            .bad(pairs(i -> "f1 01 ba08 09 6400" + u16(i) + "01" + u16(1 + i % 2) + KEY))
            .at("UADPFlags")
            .unproven(),
        Example.of(NM_MAX_SIZE)
            .group("maxNetworkMessageSize: 18")
            .good(GOOD)
            .bad(GOOD + "00")
            .says("expected at most 18 bytes; observed 19 bytes"),
        Example.of(ID_WRITER_VALID)
            .good(GOOD)
            .bad(GROUP + "01 0000" + KEY)
            .at("PayloadHeader.DataSetWriterIds[0]"),
        Example.of(ID_WRITER_VALID)
            .good(GOOD, GOOD.replace("6400", "6500"))
            .bad(GOOD, GOOD.replace("6400", "6500"), GOOD)
            .in("")
            .says("the same id in two groups"),
        Example.of(ID_GROUP_VALID)
            .good(GOOD)
            .bad("61 01 0000 01 0100" + KEY)
            .at("GroupHeader.WriterGroupId"),
        Example.of(ID_MATCHES_CONFIGURATION)
            .writer(FIELD)
            .good(GOOD)
            .bad(GOOD.replace("6400", "6500"))
            .at("GroupHeader.WriterGroupId")
            .says("expected messages of writer group 100; observed only others, such as 101"),
        Example.of(ID_MATCHES_CONFIGURATION)
            .writer(FIELD)
            .good(GOOD)
            .bad(GROUP + "01 0200" + KEY)
            .at("PayloadHeader.DataSetWriterIds[0]"),
        Example.of(PAYLOAD_COUNT_MIN).good(GOOD).bad(GROUP + "00").at("PayloadHeader.Count"),
        Example.of(PAYLOAD_SIZES_PRESENCE)
            .good(GOOD)
            .bad(HEAD + "0800" + KEY)
            .at("Sizes")
            .says("no Sizes, as Count is 1"),
        Example.of(PAYLOAD_SIZES_PRESENCE)
            .good(TWO + "0800 0800" + KEY + KEY)
            .bad(TWO + KEY + KEY)
            .at("PayloadHeader.Count")
            .says("DataSetMessages without Sizes"),
        Example.of(PAYLOAD_SIZES_EXACT)
            .good(TWO + "0900 0800" + KEY + "00" + KEY)
            .bad(TWO + "0800 0900" + KEY + KEY)
            .at("Sizes[1]")
            .says("it is 9, and 8 bytes are left for it"),
        Example.of(ORDER_ASCENDING)
            .group("dataSetOrdering: AscendingWriterId")
            .writers(WRITERS)
            .good(TWO + "0800 0800" + KEY + KEY)
            .bad(GROUP + "02 0200 0100 0800 0800" + KEY + KEY)
            .at("PayloadHeader.DataSetWriterIds[1]"),
        Example.of(ORDER_ASCENDING)
            .group("dataSetOrdering: AscendingWriterId, maxNetworkMessageSize: 35")
            .badGroup("dataSetOrdering: AscendingWriterId, maxNetworkMessageSize: 36")
            .writers(WRITERS)
            .good(numbered(1, 0, 1), numbered(2, 1, 2))
            .bad(numbered(1, 0, 1), numbered(2, 1, 2))
            .in("")
            .says("room left there"),
        Example.of(ORDER_SINGLE)
            .group("dataSetOrdering: AscendingWriterIdSingle")
            .writers(WRITERS)
            .good(numbered(1, 0, 1), numbered(2, 1, 2))
            .bad(TWO + "0800 0800" + KEY + KEY)
            .at("PayloadHeader.Count"),
        Example.of(VER_GROUP_MATCHES)
            .group("groupVersion: 5")
            .good("f1 01 ba08 03 6400 05000000 01 0100" + KEY)
            .bad("f1 01 ba08 03 6400 00000000 01 0100" + KEY)
            .at("GroupHeader.GroupVersion")
            .says("expected 5; observed 0"));
  }

  private static String numbered(int position, int sequenceNumber, int writer) {
    return "f1 01 ba08 0d 6400" + u16(position) + u16(sequenceNumber) + "01" + u16(writer) + KEY;
  }

  /** Two messages every 20 ms. */
  private static List<Datagram> pairs(IntFunction<String> message) {
    return IntStream.range(0, 40)
        .mapToObj(i -> Wires.udp(20 * MILLISECOND * (i / 2) + i % 2, message.apply(i)))
        .toList();
  }
}

package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.rules.Example.FIELD;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Example.counted;
import static org.uadpspec.conformance.rules.Example.every;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_CONTIGUOUS;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_EQUAL_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_SEQUENCE;
import static org.uadpspec.spec.catalogue.Requirement.DYNAMIC_DSM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.DYNAMIC_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_CONSTANT;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_DSM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.KEY_RAW_NO_COUNT;
import static org.uadpspec.spec.catalogue.Requirement.OFFSET_HONOURED;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_HEADERLESS_FIXED;
import static org.uadpspec.spec.catalogue.Requirement.RAW_NO_DELTA;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_ARRAY;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_OPTIONAL;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_STRING;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_UNION;
import static org.uadpspec.spec.catalogue.Requirement.RAW_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_OVERFLOW_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_PAD_ZERO;

import java.util.List;
import org.uadpspec.spec.catalogue.Edition;

/** RawData, fixed positions, the layouts of Annex A, and chunks. */
final class LayoutExamples {
  private static final String RAW = HEAD + "03 ";
  private static final String HEADERLESS = "b1 01 ba08 01 6400 ";
  private static final String FIXED = "layout: periodic-fixed";
  private static final String BYTE = "fields: [{type: Byte}]";
  private static final String MARKER = "{name: marker, type: Byte}";
  private static final String TEXT = "{type: String, maxStringLength: 4}";
  private static final String ARRAY = "{type: Byte, arrayDimensions: [3]}";
  private static final String DYNAMIC = "d9 10 0000 0011223344556601 0000 00000000 0100 0101";

  private LayoutExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(KEY_RAW_NO_COUNT)
            .writer(FIELD)
            .good(RAW + "2a2a2a2a")
            .bad(RAW + "0100 2a2a2a2a")
            .in("FieldCount"),
        Example.of(RAW_TYPES)
            .writer(FIELD)
            .good(RAW + "2a000000")
            .bad(RAW + "2a00")
            .in("Fields[0]"),
        Example.of(RAW_TYPES)
            .writer(before("{type: Byte, arrayDimensions: [2, 2]}"))
            .good(RAW + "02000000 02000000 02000000 01020304 ee")
            .bad(RAW + "01000000 04000000 01020304 ee")
            .in("Fields[0].ArrayDimensions")
            .says("it has 1 dimensions, and the metadata 2"),
        Example.of(RAW_TYPES)
            .writer(before("{structure: [{type: Byte}, {structure: [" + TEXT + "]}]}"))
            .good(RAW + "01 01000000 61000000 ee")
            .bad(RAW + "01 05000000 6161616161 ee")
            .in("Fields[0].Length")
            .says("it is 5, and the metadata allows 4"),
        Example.of(RAW_PAD_STRING)
            .writer(before(TEXT))
            .good(RAW + "01000000 61000000 ee", RAW + "ffffffff 00000000 ee")
            .bad(RAW + "01000000 61 ee")
            .in("Fields[0]")
            .says("expected 3 zero bytes to fill the slot; observed none"),
        Example.of(RAW_PAD_STRING)
            .writer(before(TEXT + "," + ARRAY))
            .good(RAW + "01000000 61000000 01000000 070000 ee")
            .bad(RAW + "01000000 61 01000000 07 ee")
            .in("Fields[0]"),
        Example.of(RAW_PAD_ARRAY)
            .writer(before(ARRAY))
            .good(RAW + "01000000 070000 ee")
            .bad(RAW + "01000000 07 ee")
            .in("Fields[0]"),
        Example.of(RAW_PAD_ARRAY)
            .writer(before("{type: Byte, arrayDimensions: [2, 2]}"))
            .good(RAW + "02000000 01000000 02000000 01020000 ee")
            .bad(RAW + "02000000 01000000 02000000 0102 ee")
            .in("Fields[0]"),
        Example.of(RAW_PAD_OPTIONAL)
            .writer(before("{structure: [{type: UInt16, isOptional: true}, {type: Byte}]}"))
            .good(RAW + "00000000 0000 07 ee", RAW + "01000000 0100 07 ee")
            .bad(RAW + "00000000 07 ee")
            .in("Fields[0]"),
        Example.of(RAW_PAD_UNION)
            .writer(before("{union: [{type: Byte}, {type: UInt32}]}"))
            .good(RAW + "01000000 07000000 ee", RAW + "00000000 00000000 ee")
            .bad(RAW + "01000000 07 ee")
            .in("Fields[0]"),
        Example.of(RAW_TYPES)
            .writer(before(TEXT + "," + ARRAY))
            .under(Edition.V1_04)
            .good(RAW + "01000000 61 01000000 07 ee")
            .bad(RAW + "05000000 6161616161 01000000 07 ee")
            .in("Fields[0].Length"),
        Example.of(RAW_NO_DELTA)
            .writer(FIELD)
            .good(RAW + "2a000000")
            .bad(HEAD + "83 01 0100 0000 2a000000")
            .in("DataSetFlags2"),
        Example.of(SIZE_PAD_ZERO)
            .writer(BYTE + ", configuredSize: 4")
            .good(RAW + "07 0000")
            .bad(RAW + "07")
            .in("")
            .says("expected 4 bytes; observed 2 bytes"),
        Example.of(SIZE_PAD_ZERO)
            .writers(two("configuredSize: 3", "configuredSize: 3"))
            .good(HEADERLESS + "030700 030800")
            .bad(HEADERLESS + "0307 0308")
            .in(""),
        Example.of(SIZE_OVERFLOW_INVALID)
            .writer("configuredSize: 4")
            .good(HEAD + "00000000")
            .bad(HEAD + KEY)
            .in("DataSetFlags1")
            .says("a valid message of 8 bytes"),
        Example.of(OFFSET_HONOURED)
            .writers(two("dataSetOffset: 7", "dataSetOffset: 12"))
            .good(HEADERLESS + "0307000000 0308")
            .bad(HEADERLESS + "0307 0308")
            .says("DataSetMessages back to back"),
        Example.of(OFFSET_HONOURED)
            .writer("dataSetOffset: 10")
            .good(HEAD + KEY)
            .bad(counted(0) + KEY)
            .in("DataSetFlags1")
            .says("expected byte 10; observed byte 12"),
        Example.of(PAYLOAD_HEADERLESS_FIXED)
            .writers(
                "{dataSetWriterId: 1, fields: [{type: String}]}, {dataSetWriterId: 2, "
                    + BYTE
                    + "}")
            .good(HEADERLESS + "03 01000000 61 0307", HEADERLESS + "03 01000000 62 0307")
            .bad(HEADERLESS + "03 01000000 61 0307", HEADERLESS + "03 00000000 0307")
            .says("at bytes [7, 12]"),
        Example.of(FIXED_NM_HEADER)
            .group(FIXED)
            .writer(BYTE)
            .good(fixed(0) + slot(0))
            .bad(HEADERLESS + slot(0))
            .at("GroupHeader.GroupFlags")
            .says("no GroupVersion, NetworkMessageNumber, SequenceNumber"),
        Example.of(FIXED_NM_HEADER)
            .top("publisher: {writerGroups: [{" + FIXED + "}]}")
            .good(fixed(0))
            .bad(fixed(0).replace("01 ba08", "02 ba080000"))
            .at("ExtendedFlags1")
            .says("expected a UInt16 or UInt64 PublisherId; observed UInt32"),
        Example.of(FIXED_DSM_HEADER)
            .group(FIXED)
            .writer(BYTE)
            .good(fixed(0) + slot(0))
            .bad(fixed(0) + "0b 0000 07")
            .in("DataSetFlags1")
            .says("expected 0x1b; observed 0x0b"),
        Example.of(FIXED_CONSTANT)
            .group(FIXED)
            .writers(two("keyFrameCount: 1", "keyFrameCount: 1"))
            .good(fixed(0) + slot(0) + slot(0), fixed(1) + "000000000000" + slot(1))
            .bad(every(MILLISECOND, 6, i -> fixed(i) + slot(i)))
            .says("2 DataSetMessages in each cycle"),
        Example.of(FIXED_CONSTANT)
            .group(FIXED)
            .writers(two("keyFrameCount: 1", "keyFrameCount: 1"))
            .good(fixed(0) + slot(0) + slot(0), fixed(1) + slot(1) + slot(1))
            .bad(fixed(0) + slot(0) + slot(0), fixed(1) + "1a 0100 0000" + slot(1))
            .says("at bytes [15, 20]"),
        Example.of(DYNAMIC_NM_HEADER)
            .top("publisher: {writerGroups: [{layout: dynamic}]}")
            .good("d1 03" + u64(7) + "01 0100" + DYNAMIC)
            .bad("d1 01 0700 01 0100" + DYNAMIC)
            .at("ExtendedFlags1"),
        Example.of(DYNAMIC_DSM_HEADER)
            .top("publisher: {writerGroups: [{layout: dynamic, writers: [{dataSetWriterId: 1}]}]}")
            .good("d1 03" + u64(7) + "01 0100" + DYNAMIC)
            .bad("d1 03" + u64(7) + "01 0100" + KEY)
            .in("DataSetFlags1"),
        Example.of(CHUNK_LAYOUT)
            .good(chunk(0, 0, "09 0500 01"))
            .bad(chunk(0, 0, "09 0500 01") + "01")
            .at("Padding"),
        Example.of(CHUNK_LAYOUT)
            .good(chunk(0, 0, "09 0500 01"))
            .bad("81 80 01 0500 00000000 09000000 01000000 09")
            .at("UADPFlags"),
        Example.of(CHUNK_CONTIGUOUS)
            .good(chunk(0, 8, "00"), chunk(1, 0, "09 0500 01"), chunk(2, 4, "00 0300 00"))
            .bad(chunk(0, 0, "09 0500 01"), chunk(1, 3, "01 00 0300"))
            .at("ChunkOffset")
            .says("observed bytes 3 to 7"),
        Example.of(CHUNK_CONTIGUOUS)
            .good(chunk(0, 0, "09 0500 0100 0300 0000"))
            .bad(
                every(
                    MILLISECOND,
                    4,
                    i -> chunk(i, 0, "09").replace("0100 0500", "0100" + u16(5 + i))))
            .says("all 9 bytes of message 5"),
        Example.of(CHUNK_EQUAL_SIZE)
            .good(chunk(0, 0, "09 0500 0100"), chunk(1, 5, "0300 0000"))
            .bad(chunk(0, 0, "09 0500"), chunk(1, 3, "0100 0300"), chunk(2, 7, "0000"))
            .says("[3, 4]"),
        Example.of(CHUNK_SEQUENCE)
            .good(chunk(0, 0, "09 0500 0100"), chunk(1, 5, "0300 0000"))
            .bad(chunk(0, 0, "09 0600 0100"), chunk(1, 5, "0300 0000"))
            .at("MessageSequenceNumber"));
  }

  /** These fields, and one that shows whether they took the right number of bytes. */
  private static String before(String fields) {
    return "fields: [" + fields + ", " + MARKER + "]";
  }

  private static String two(String first, String second) {
    return writer(1, first) + ", " + writer(2, second);
  }

  private static String writer(int id, String keys) {
    String mask = keys.startsWith("keyFrameCount") ? "" : "dataSetMessageContentMask: 0,";
    return "{dataSetWriterId: %d, %s %s, %s}".formatted(id, mask, keys, BYTE);
  }

  private static String fixed(int number) {
    return "b1 01 ba08 0f 6400 01000000 0100" + u16(number);
  }

  private static String slot(int number) {
    return "1b" + u16(number) + "0000 07";
  }

  /** Part of a DataSetMessage of nine bytes with the number 5. */
  private static String chunk(int groupNumber, int offset, String data) {
    return "f1 81 01 ba08 09 6400"
        + u16(groupNumber)
        + "0100 0500"
        + u32(offset)
        + u32(9)
        + u32(Wires.bytes(data).length)
        + data;
  }
}

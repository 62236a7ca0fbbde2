package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.rules.Example.FIELD;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Example.every;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.spec.catalogue.Requirement.ACTION_ECHO;
import static org.uadpspec.spec.catalogue.Requirement.ACTION_ENCODING;
import static org.uadpspec.spec.catalogue.Requirement.ACTION_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_CHANGED_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_INDEX_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_INDEX_UNIQUE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_NOT_EMPTY;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_NOT_LARGER;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS2_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_STABLE;
import static org.uadpspec.spec.catalogue.Requirement.DSM_RESERVED_BITS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.DSM_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.ENC_BOOL_ONE;
import static org.uadpspec.spec.catalogue.Requirement.ENC_CONTAINMENT;
import static org.uadpspec.spec.catalogue.Requirement.ENC_NAN;
import static org.uadpspec.spec.catalogue.Requirement.ENC_UTF8;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_DIMS;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_ID;
import static org.uadpspec.spec.catalogue.Requirement.EVENT_VARIANT;
import static org.uadpspec.spec.catalogue.Requirement.HEARTBEAT_HEADER_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.HEARTBEAT_VERSION_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_NO_BODY;
import static org.uadpspec.spec.catalogue.Requirement.KEYFRAME_COUNT_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.KEY_ALL_FIELDS;
import static org.uadpspec.spec.catalogue.Requirement.KEY_FIELD_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.VER_GROUP_BUMP;
import static org.uadpspec.spec.catalogue.Requirement.VER_HEADER_MATCHES;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_BUMP;
import static org.uadpspec.spec.catalogue.Requirement.VER_MINOR_ONLY;

import java.util.List;

/** The header, the body and the values of a DataSetMessage. */
final class DataSetExamples {
  private static final String GOOD = HEAD + KEY;
  private static final String ONE = HEAD + "01 0100 ";
  private static final String TIME = "0011223344556601 ";
  private static final String ACTION = "d1 81 20 ba08 01 0100 ";

  private DataSetExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(DSM_ENCODING_LEGAL).good(GOOD).bad(HEAD + "07 0000").in("DataSetFlags1"),
        Example.of(DSM_FLAGS2_NOT_ZERO)
            .good(GOOD)
            .bad(HEAD + "81 00 0100 0101")
            .in("DataSetFlags2"),
        Example.of(DSM_TYPE_LEGAL)
            .good(GOOD, HEAD + "80 09")
            .bad(HEAD + "81 09")
            .in("DataSetFlags2")
            .says("observed 9"),
        Example.of(DSM_RESERVED_BITS_ZERO)
            .good(HEAD + "81 03")
            .bad(HEAD + "81 83")
            .in("DataSetFlags2"),
        Example.of(DSM_RESERVED_BITS_ZERO)
            .writer(FIELD)
            .good(HEAD + "81 03")
            .bad(HEAD + "81 40 00 0100 07 2a000000")
            .in("DataSetFlags2")
            .says("monitored: true"),
        Example.of(DSM_FLAGS_STABLE)
            .good(GOOD, GOOD)
            .bad(GOOD, HEAD + "11 0000 0100 0101", GOOD)
            .in("DataSetFlags1")
            .says("from (Variant; Status) to (Variant; none)"),
        Example.of(DSM_FLAGS_MATCH_MASK)
            .writer("dataSetMessageContentMask: [Status]")
            .good(HEAD + "11 0000 0100 0101")
            .bad(GOOD)
            .in("DataSetFlags1")
            .says("expected Status; observed none"),
        Example.of(DSM_ENCODING_MATCH_MASK)
            .writer("dataSetFieldContentMask: 1")
            .good(HEAD + "05 0100 01 0101")
            .bad(GOOD)
            .in("DataSetFlags1")
            .says("expected DataValue; observed Variant"),
        Example.of(DSM_ENCODING_MATCH_MASK)
            .writer("dataSetFieldContentMask: 2")
            .good(HEAD + "05 0100 05 0101" + TIME)
            .bad(HEAD + "05 0100 09 0101" + TIME)
            .in("Fields[0]")
            .says("also ServerTimestamp"),
        Example.of(KEY_ALL_FIELDS)
            .writer(FIELD)
            .good(GOOD)
            .bad(HEAD + "01 0200 0101 0101")
            .in("FieldCount")
            .says("expected 1 fields; observed 2"),
        Example.of(KEY_FIELD_TYPES)
            .writer(FIELD)
            .good(GOOD, ONE + "00", ONE + "13 00000080")
            .bad(ONE + "06 2a000000")
            .in("Fields[0]")
            .says("expected UInt32 for 'a'; observed Int32"),
        Example.of(HEARTBEAT_HEADER_ONLY)
            .writer("fields: []")
            .good(HEAD + "01")
            .bad(HEAD + "01 0000")
            .in("Padding"),
        Example.of(HEARTBEAT_VERSION_ZERO)
            .good(HEAD + "61" + u64(0))
            .bad(HEAD + "61 00000000 01000000")
            .in("MinorVersion")
            .says("observed 0.1"),
        Example.of(DELTA_NOT_LARGER)
            .good(key(0), delta(1, "0100 0000 0302"))
            .bad(key(0), delta(1, "0200 0000 0302 0100 0302"))
            .in("FieldCount")
            .says("whose fields take 4 bytes"),
        Example.of(DELTA_INDEX_UNIQUE)
            .good(delta(0, "0200 0000 0302 0100 0302"))
            .bad(delta(0, "0200 0000 0302 0000 00"))
            .in("Fields[1].FieldIndex"),
        Example.of(DELTA_INDEX_RANGE)
            .writer("fields: [{type: Byte}]")
            .good(delta(0, "0100 0000 0302"))
            .bad(delta(0, "0100 0100 0302"))
            .in("Fields[0].FieldIndex"),
        Example.of(DELTA_CHANGED_ONLY)
            .good(key(0), delta(1, "0100 0000 0302"))
            .bad(every(MILLISECOND, 4, i -> i == 0 ? key(0) : delta(i, "0100 0000 0301")))
            .in("Fields[0]")
            .says("with the value that it had"),
        Example.of(DELTA_NOT_EMPTY)
            .good(delta(0, "0100 0000 0302"))
            .bad(delta(0, "0000"))
            .in("FieldCount"),
        Example.of(EVENT_VARIANT)
            .good(HEAD + "81 02 0100 0101")
            .bad(HEAD + "85 02 0100 01 0101")
            .in("DataSetFlags1"),
        Example.of(KEEPALIVE_NO_BODY)
            .good(HEAD + "81 03")
            .bad(HEAD + "81 03 0100 0101")
            .in("Padding"),
        Example.of(KEYFRAME_COUNT_LEGAL)
            .writer("keyFrameCount: 0")
            .good(HEAD + "81 02 0100 0101")
            .bad(delta(0, "0100 0000 0302"))
            .in("DataSetFlags2"),
        Example.of(ACTION_HEADER)
            .good(request(1))
            .bad(HEAD + "81 05 0100 0100 00 0000")
            .in("DataSetFlags2"),
        Example.of(ACTION_ENCODING)
            .good(request(1))
            .bad(ACTION + "01 85 05 0100 0100 00 0000")
            .in("DataSetFlags1"),
        Example.of(ACTION_ECHO)
            .good(request(1), response(1))
            .bad(request(1), response(2), response(3), response(4))
            .in("RequestId"),
        Example.of(VER_HEADER_MATCHES)
            .writer("majorVersion: 5")
            .good(versioned(5, 5, 1))
            .bad(versioned(6, 6, 1))
            .in("MajorVersion"),
        Example.of(VER_MAJOR_BUMP)
            .good(versioned(5, 5, 2), versioned(6, 6, 1))
            .bad(versioned(5, 5, 2), versioned(5, 6, 1))
            .in("MajorVersion")
            .says("as 2 fields became 1"),
        Example.of(VER_MINOR_ONLY)
            .good(versioned(5, 5, 1), versioned(5, 6, 2))
            .bad(versioned(5, 5, 1), versioned(5, 5, 2))
            .in("MinorVersion"),
        Example.of(VER_GROUP_BUMP)
            .good(inGroupVersion(1, 5), inGroupVersion(2, 6))
            .bad(inGroupVersion(1, 5), inGroupVersion(1, 6))
            .at("GroupHeader.GroupVersion"),
        Example.of(ENC_BOOL_ONE)
            .good(ONE + "01 01")
            .bad(ONE + "81 02000000 01 ff")
            .in("Fields[0]")
            .says("observed 255"),
        Example.of(ENC_NAN)
            .good(ONE + "0a 0000c0ff", ONE + "0b 000000000000f8ff")
            .bad(ONE + "0a 0000c07f")
            .in("Fields[0]"),
        Example.of(ENC_UTF8)
            .good(ONE + "0c 02000000 c3a4", ONE + "0f 01000000 e4")
            .bad(ONE + "0c 01000000 e4")
            .in("Fields[0]"),
        Example.of(ENC_UTF8)
            .good("d1 04 01000000 61 01 0100" + KEY)
            .bad("d1 04 01000000 e4 01 0100" + KEY)
            .at("PublisherId"),
        Example.of(ENC_VARIANT_ID)
            .good(GOOD)
            .bad(ONE + "1a 01000000 00")
            .in("Fields[0]")
            .says("observed 26"),
        Example.of(ENC_VARIANT_DIMS)
            .good(ONE + "c3 02000000 0102 02000000 01000000 02000000")
            .bad(ONE + "c3 02000000 0102 01000000 02000000")
            .in("Fields[0]"),
        Example.of(ENC_CONTAINMENT)
            .good(ONE + "98 01000000 0101")
            .bad(ONE + "18 0101")
            .in("Fields[0]")
            .says("no Variant directly in a Variant"),
        Example.of(ENC_CONTAINMENT)
            .good(ONE + "17 01 0101")
            .bad(ONE + "17 01 17 01 0101")
            .in("Fields[0]")
            .says("no DataValue inside a DataValue"));
  }

  private static String key(int number) {
    return HEAD + "09" + u16(number) + "0200 0301 0301";
  }

  private static String delta(int number, String body) {
    return HEAD + "89 01" + u16(number) + body;
  }

  private static String request(int id) {
    return ACTION + "01 81 05 0100" + u16(id) + "00 0000";
  }

  private static String response(int id) {
    return ACTION + "00 81 06 0100" + u16(id) + "02 0000";
  }

  private static String versioned(int major, int minor, int fields) {
    return HEAD + "61" + u32(major) + u32(minor) + u16(fields) + "0101".repeat(fields);
  }

  private static String inGroupVersion(int groupVersion, int minor) {
    return "71 07 03 6400" + u32(groupVersion) + "01 0100 41" + u32(minor) + "0100 0101";
  }
}

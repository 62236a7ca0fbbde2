package org.uadpspec.spec.catalogue;

import static org.uadpspec.spec.catalogue.Level.DEFINITION;
import static org.uadpspec.spec.catalogue.Level.SHALL;
import static org.uadpspec.spec.catalogue.Level.SHOULD;
import static org.uadpspec.spec.catalogue.Seen.CAPTURE;
import static org.uadpspec.spec.catalogue.Seen.CONFIGURATION;
import static org.uadpspec.spec.catalogue.Seen.STIMULUS;
import static org.uadpspec.spec.catalogue.Terms.both;
import static org.uadpspec.spec.catalogue.Terms.pub;
import static org.uadpspec.spec.catalogue.Terms.sub;

import java.util.Locale;
import java.util.Optional;

/** The catalogue. A constant's name gives its id, and an id never changes once it is released. */
// Terms is a record of enums and strings; the checker cannot see that without an annotation
// library.
@SuppressWarnings("ImmutableEnumChecker")
public enum Requirement implements Criterion {
  // NetworkMessage
  NM_WELL_FORMED(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "A NetworkMessage can be parsed from its first byte to its last, with no field cut short and no bytes left over."),
  NM_VERSION(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "The low four bits of the first byte, the UADPVersion, hold 1."),
  NM_VERSION_SKIP(
      sub(SHOULD, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2").implementations(),
      "A NetworkMessage whose UADPVersion is not 1 should not be processed, since its layout is unknown."),
  NM_FIELDS_MATCH_FLAGS(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "An optional header field is on the wire if its flag is set, and only then."),
  NM_EXT1_NOT_ZERO(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "When all bits of ExtendedFlags1 would be 0, the byte is left out and bit 7 of the first byte is clear."),
  NM_EXT2_NOT_ZERO(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").read105(),
      "When all bits of ExtendedFlags2 would be 0, the byte is left out and bit 7 of ExtendedFlags1 is clear."),
  NM_ABSENT_FLAGS_ZERO(
      sub(SHALL, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2"),
      "A subscriber treats an omitted ExtendedFlags byte as all zeros, so a PublisherId without ExtendedFlags1 is one Byte."),
  NM_PUBID_TYPE_LEGAL(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").in104(DEFINITION),
      "Bits 0-2 of ExtendedFlags1 name Byte, UInt16, UInt32, UInt64 or String (0 to 4); 5 to 7 are reserved."),
  NM_PUBID_TYPE_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2").since105(),
      "A subscriber discards a NetworkMessage that has a reserved PublisherId type (5 to 7)."),
  NM_PUBID_TYPE_CLEAR(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").since105(),
      "A NetworkMessage without a PublisherId leaves bits 0-2 of ExtendedFlags1 at 0."),
  NM_PICO_NEEDS_TIME(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").read105(),
      "The NetworkMessage header carries PicoSeconds only together with a Timestamp."),
  NM_TIMESTAMP_SET(
      pub(SHOULD, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").unverified(),
      "A Timestamp in a message header should give the real time, not 0. Without a clock, take it out of the content mask."),
  NM_TYPE_LEGAL(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").in104(DEFINITION),
      "Bits 2-4 of ExtendedFlags2 announce DataSetMessages, a discovery probe or a discovery announcement (0 to 2); other values are reserved."),
  NM_TYPE_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2").read105(),
      "A subscriber discards a NetworkMessage whose type in ExtendedFlags2 is reserved."),
  NM_RESERVED_BITS_ZERO(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").unverified(),
      "A publisher clears the bits that have no meaning in ExtendedFlags2, GroupFlags and SecurityFlags."),
  NM_RESERVED_BITS_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2").unverified(),
      "A subscriber discards a NetworkMessage that sets a reserved bit of ExtendedFlags2, GroupFlags or SecurityFlags."),
  NM_FLAGS_STABLE(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "The NetworkMessages of a WriterGroup keep the same header flags for as long as its configuration is unchanged."),
  NM_FLAGS_MATCH_MASK(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.4", "6.3.1.1.4"),
      "The header holds the fields that NetworkMessageContentMask and SecurityMode select, and no others."),
  NM_CLASSID_UNIFORM(
      pub(SHALL, CONFIGURATION).at("7.2.4.4.2", "7.2.2.2.2").read105(),
      "A DataSetClassId in the header is the class of every DataSetMessage in that NetworkMessage."),
  NM_PROMOTED_SINGLE(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").implementations(),
      "PromotedFields are sent only in a NetworkMessage that holds a single DataSetMessage."),
  NM_PICO_RANGE(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").unverified(),
      "PicoSeconds counts steps of 10 ps within one 100 ns tick, so it lies between 0 and 9999."),
  NM_NUMBER_ORDER(
      pub(SHALL, CAPTURE).at("6.3.1.3.4").read105(),
      "Within each publishing interval the NetworkMessages of a group are numbered 1, 2, 3 and so on by NetworkMessageNumber."),
  NM_NUMBER_NEEDED(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.4", "6.3.1.1.4"),
      "A group that needs more than one NetworkMessage per interval puts NetworkMessageNumber in its header."),
  NM_MAX_SIZE(
      pub(DEFINITION, CONFIGURATION).at("6.2.5.5"),
      "A whole NetworkMessage, with padding and signature, fits within the group's MaxNetworkMessageSize."),
  ID_WRITER_VALID(
      pub(SHALL, CAPTURE).at("6.2.4.1", "6.2.3"),
      "A DataSetWriterId is never 0, and no two writers of one PublisherId share it."),
  ID_GROUP_VALID(
      pub(SHALL, CAPTURE).at("6.2.6.1", "6.2.5"),
      "A WriterGroupId is never 0, and no two groups of one PublisherId share it."),
  ID_RANGES(
      pub(SHALL, STIMULUS).at("6.2.4.1, 6.2.6.1").since105(),
      "A device that picks a DataSetWriterId or WriterGroupId itself takes it from 0x8000 to 0xFFFF, leaving lower values to configuration tools."),
  ID_MATCHES_CONFIGURATION(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.4.2", "7.2.2.2.2"),
      "The PublisherId (type and value), WriterGroupId, DataSetWriterId and DataSetClassId on the wire are the configured ones."),
  SUB_ANY_HEADER(
      sub(SHALL, STIMULUS).at104("7.2.2.1").read104(),
      "A subscriber copes with any legal combination of header fields and steps over those it has no use for, unless its profile limits it to one layout."),
  SUB_SURVIVES(
      sub(SHALL, STIMULUS).at("5.4.2", "5.4.2"),
      "After malformed or truncated messages a subscriber keeps running and still processes good ones."),
  SUB_TRUNCATED_IGNORED(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.5", "Table 82"),
      "A DataSetMessage that ends before its last field is not delivered to the application."),
  SUB_MAX_SIZE(
      sub(DEFINITION, STIMULUS).at("6.2.5.5"),
      "A subscriber processes NetworkMessages of every size up to the MaxNetworkMessageSize that it claims."),
  SUB_LAYOUT_ACCEPTED(
      sub(SHALL, STIMULUS).layout("A.2", "Annex C"),
      "A subscriber that claims a standard header layout reads messages sent in that layout."),

  // Payload and DataSetMessage
  PAYLOAD_COUNT_MIN(
      pub(SHALL, CAPTURE).at("7.2.4.5.2", "7.2.2.3.2"),
      "A NetworkMessage of the DataSet type holds one DataSetMessage or more, so the Count of its PayloadHeader is never 0."),
  PAYLOAD_SIZES_PRESENCE(
      pub(SHALL, CAPTURE).at("7.2.4.5.3", "Table 80"),
      "The payload starts with the Sizes array when a PayloadHeader counts two DataSetMessages or more, and in no other case."),
  PAYLOAD_SIZES_EXACT(
      pub(DEFINITION, CAPTURE).at("7.2.4.5.3", "Table 80"),
      "Every entry of Sizes equals the number of bytes that its DataSetMessage occupies."),
  PAYLOAD_SPLIT(
      pub(SHALL, STIMULUS).at("7.2.4.5.3", "Table 80"),
      "DataSetMessages that together exceed 65535 bytes are spread over more than one NetworkMessage."),
  PAYLOAD_HEADERLESS_FIXED(
      pub(SHALL, CONFIGURATION).at("6.3.1.3.4, 6.3.1.4.2").since105(),
      "A group that omits the PayloadHeader keeps each DataSetMessage at one position and size, since readers locate it by configuration."),
  ORDER_ASCENDING(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.3", "6.3.1.1.3"),
      "With the ordering AscendingWriterId, DataSetMessages go out by rising DataSetWriterId, and a new NetworkMessage starts only when the last is full."),
  ORDER_SINGLE(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.3", "6.3.1.1.3"),
      "With the ordering AscendingWriterIdSingle, each DataSetMessage has a NetworkMessage to itself, and they go out by rising DataSetWriterId."),
  SUB_MULTIPLE_DSM(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.3", "Table 80"),
      "Each DataSetMessage in a NetworkMessage reaches its own reader, whatever its position, and also when the one before it ends in padding."),
  DSM_INVALID_IGNORED(
      sub(SHALL, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4"),
      "A subscriber uses nothing of a DataSetMessage whose valid bit (bit 0 of DataSetFlags1) is clear."),
  DSM_ENCODING_LEGAL(
      pub(SHALL, CAPTURE).at("7.2.4.5.4", "7.2.2.3.4").in104(DEFINITION),
      "Bits 1-2 of DataSetFlags1 select Variant, RawData or DataValue (0 to 2); 3 is reserved."),
  DSM_ENCODING_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4").since105(),
      "A subscriber discards a DataSetMessage that has the reserved field encoding 3."),
  DSM_FLAGS2_NOT_ZERO(
      pub(SHALL, CAPTURE).at("7.2.4.5.4", "7.2.2.3.4"),
      "When all bits of DataSetFlags2 would be 0, the byte is left out and bit 7 of DataSetFlags1 is clear."),
  DSM_FLAGS2_DEFAULT(
      sub(SHALL, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4"),
      "A subscriber reads a DataSetMessage that omits DataSetFlags2 as a key frame with neither Timestamp nor PicoSeconds."),
  DSM_TYPE_LEGAL(
      pub(SHALL, CAPTURE).at("7.2.4.5.4", "7.2.2.3.4").in104(DEFINITION),
      "Bits 0-3 of DataSetFlags2 name a defined message type: 0 to 3, or from v1.05 an action request or response (5, 6)."),
  DSM_TYPE_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4").read105(),
      "A subscriber discards a DataSetMessage of a reserved type. It may discard the NetworkMessage around it too."),
  DSM_RESERVED_BITS_ZERO(
      pub(SHALL, CAPTURE).at("7.2.4.5.4", "7.2.2.3.4").unverified(),
      "A publisher clears bits 6 and 7 of DataSetFlags2, to which the standard gives no meaning."),
  DSM_RESERVED_BITS_SKIP(
      sub(SHALL, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4").unverified(),
      "A subscriber discards a DataSetMessage that sets bit 6 or 7 of DataSetFlags2."),
  DSM_FLAGS_STABLE(
      pub(SHALL, CAPTURE).at("7.2.4.5.4", "7.2.2.3.4"),
      "A writer keeps the same field encoding and header fields for as long as its configuration is unchanged. Only the valid bit and the message type vary."),
  DSM_FLAGS_MATCH_MASK(
      pub(SHALL, CONFIGURATION).at("6.3.1.3.2", "6.3.1.2.2"),
      "A DataSetMessage header holds the fields that DataSetMessageContentMask selects and no others, and PicoSeconds only beside a Timestamp."),
  DSM_ENCODING_MATCH_MASK(
      pub(DEFINITION, CONFIGURATION).at("6.2.4.2", "6.2.3.2"),
      "DataSetFieldContentMask decides whether fields are sent as Variant, RawData or DataValue, and which members a DataValue has."),
  DSM_STATUS_IN_VARIANT(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.4", "7.2.2.3.4"),
      "Under Variant encoding a subscriber accepts a StatusCode (for a bad field) or a DataValue (for an uncertain one) where it expects the field's type."),
  DSM_SUBSTITUTE_VALUE(
      pub(DEFINITION, STIMULUS).at("6.2.11.1", "6.2.10"),
      "When a source is Bad and a SubstituteValue is configured, the field carries that value with the status Uncertain_SubstituteValue."),
  KEY_ALL_FIELDS(
      pub(DEFINITION, CONFIGURATION).at("5.3.3", "5.3.3"),
      "A key frame holds as many fields as the DataSet's metadata lists."),
  KEY_FIELD_TYPES(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.5.5", "Table 82"),
      "Variant and DataValue fields come in the order of the metadata, each with the type and rank given there."),
  KEY_RAW_NO_COUNT(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.5", "Table 82"),
      "In a RawData key frame the first field follows the header directly, with no FieldCount before it."),
  HEARTBEAT_HEADER_ONLY(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.5").since105(),
      "A heartbeat ends with its DataSetMessage header; not even a FieldCount follows."),
  HEARTBEAT_VERSION_ZERO(
      both(SHALL, CAPTURE).at("6.2.9.4").since105(),
      "MajorVersion and MinorVersion of a heartbeat are both 0."),
  SUB_HEARTBEAT(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.5").since105(),
      "A subscriber takes a key frame that consists of its header alone for a heartbeat, not for a broken message."),
  DELTA_NOT_LARGER(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.6", "Table 83"),
      "When a delta frame would take more bytes than a key frame, the writer sends the key frame."),
  DELTA_INDEX_UNIQUE(
      pub(SHALL, CAPTURE).at("7.2.4.5.6").since105(),
      "A delta frame lists each FieldIndex once at most."),
  DELTA_INDEX_RANGE(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.5.6", "Table 83"),
      "A FieldIndex is the position of a field in the metadata, counted from 0, and so is less than the number of fields."),
  DELTA_CHANGED_ONLY(
      pub(DEFINITION, CAPTURE).at("6.2.4.3", "6.2.3.3"),
      "A delta frame leaves out the fields that are unchanged since the writer's previous message."),
  DELTA_NOT_EMPTY(
      pub(SHALL, CAPTURE).at("6.2.4.3", "6.2.3.3"),
      "In an interval in which no field changed, a writer sends no delta frame."),
  SUB_DELTA_APPLIED(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.6", "Table 83"),
      "A subscriber that claims delta frames updates the fields that one lists and keeps the values of the others."),
  EVENT_VARIANT(
      pub(SHALL, CAPTURE).at("7.2.4.5.7", "7.2.2.3.7"),
      "An event DataSetMessage encodes its fields as Variants, with bits 1-2 of DataSetFlags1 at 0."),
  KEEPALIVE_NO_BODY(
      pub(DEFINITION, CAPTURE).at("7.2.4.5.8", "7.2.2.3.8"),
      "A keep-alive ends with its DataSetMessage header."),
  ACTION_HEADER(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2").since105(),
      "A NetworkMessage that holds an action request or response sets bit 5 of ExtendedFlags2 and carries an ActionHeader."),
  ACTION_ENCODING(
      pub(SHALL, CAPTURE).at("7.2.4.5.9, 7.2.4.5.10").since105(),
      "The fields of an action request or response are encoded as Variant or as RawData, never as DataValue."),
  ACTION_ECHO(
      pub(DEFINITION, STIMULUS).at("7.2.4.5.10, 7.2.4.4.2").since105(),
      "An action response bears the RequestId of the request it answers, under the PublisherId of the responder."),

  // RawData, fixed layouts and chunks
  RAW_TYPES(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.5.11", "7.2.2.3.4"),
      "RawData fields follow each other without type information, each encoded in exactly the type and rank of its metadata."),
  RAW_PAD_STRING(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.11").since105(),
      "In RawData, zero bytes follow a String or ByteString until it fills its MaxStringLength."),
  RAW_PAD_ARRAY(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.11").since105(),
      "In RawData, zero bytes follow an array until it fills its ArrayDimensions."),
  RAW_PAD_OPTIONAL(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.11").since105(),
      "In RawData, an optional structure member that is absent still takes its space, as zero bytes."),
  RAW_PAD_UNION(
      pub(SHALL, CONFIGURATION).at("7.2.4.5.11").since105(),
      "In RawData, zero bytes follow a union's value until it is as long as the union's largest member."),
  RAW_VIOLATION_INVALID(
      pub(SHALL, STIMULUS).at("7.2.4.5.11").since105(),
      "When a field does not fit the limits of RawData encoding, the DataSetMessage is sent with its valid bit clear."),
  RAW_NO_DELTA(
      pub(SHALL, CAPTURE).at("7.2.4.5.11").read105(),
      "A writer that uses RawData sends key frames, never delta frames."),
  SUB_RAW_PADDING(
      sub(DEFINITION, STIMULUS).at("7.2.4.5.11").since105(),
      "A subscriber steps over the padding of a short RawData string or array, and so reads the later fields at their fixed places."),
  SIZE_PAD_ZERO(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.3.3", "6.3.1.2.3"),
      "With a ConfiguredSize, every DataSetMessage has exactly that length, and zero bytes fill what the fields leave free."),
  SIZE_OVERFLOW_INVALID(
      pub(SHALL, STIMULUS).at("6.3.1.3.3", "6.3.1.2.3"),
      "When the fields do not fit into ConfiguredSize, the DataSetMessage is sent with its valid bit clear."),
  OFFSET_HONOURED(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.3.1", "6.3.1.2"),
      "A DataSetMessage is in the NetworkMessage that its NetworkMessageNumber names, and starts DataSetOffset bytes into it."),
  OFFSET_DISABLED_INVALID(
      pub(SHALL, STIMULUS).at("6.3.1.3.5").read105(),
      "A disabled writer that has a DataSetOffset keeps its place in the NetworkMessage, with the valid bit clear."),
  FIXED_NM_HEADER(
      pub(SHALL, CONFIGURATION).layout("A.2.1.4", "C.2"),
      "In the Periodic-Fixed layout the header is a UInt16 or UInt64 PublisherId and a GroupHeader with all four fields. Only a SecurityHeader may be added."),
  FIXED_DSM_HEADER(
      pub(SHALL, CONFIGURATION).layout("A.2.1.7", "C.2.7"),
      "In the Periodic-Fixed layout every DataSetMessage is a RawData key frame whose header is DataSetFlags1 (0x1B, or 0x1A if invalid), sequence number and Status."),
  FIXED_CONSTANT(
      pub(DEFINITION, CONFIGURATION).layout("A.2.1.2", "C.2"),
      "In the Periodic-Fixed layout every interval brings the same DataSetMessages, in the same order and with the same sizes."),
  FIXED_BOTH_ID_TYPES(
      sub(SHALL, STIMULUS).layout("A.2.1.4", "C.2").read105(),
      "A subscriber of the Periodic-Fixed layout supports a UInt16 PublisherId as well as a UInt64 one."),
  DYNAMIC_NM_HEADER(
      pub(SHALL, CONFIGURATION).layout("A.2.2.4", "C.3"),
      "In the Dynamic layout the header is a UInt64 PublisherId and a PayloadHeader. Only a SecurityHeader may be added."),
  DYNAMIC_DSM_HEADER(
      pub(SHALL, CONFIGURATION).layout("A.2.2.7", "C.3"),
      "In the Dynamic layout a DataSetMessage header is both flag bytes, sequence number, Timestamp, Status and MinorVersion, 18 bytes in all."),
  LAYOUT_SECURITY_FLAGS(
      pub(DEFINITION, CONFIGURATION).layout("A.2.1.5, A.2.1.6", "C.2.5"),
      "In a standard layout SecurityFlags is 0x01 when signing and 0x03 when also encrypting, with no footer."),
  CHUNK_OVERSIZE(
      pub(SHALL, STIMULUS).at("7.2.4.5.3", "Table 80"),
      "A DataSetMessage that does not fit into one NetworkMessage is sent in chunks."),
  CHUNK_LAYOUT(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.4", "Tables 77, 78"),
      "A chunk has one DataSetWriterId as its PayloadHeader, then MessageSequenceNumber, ChunkOffset, TotalSize and a ByteString with part of one DataSetMessage."),
  CHUNK_CONTIGUOUS(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.4", "Table 78"),
      "Laid at their offsets, the chunks of one payload fill exactly TotalSize bytes, each byte once."),
  CHUNK_EQUAL_SIZE(
      pub(SHALL, CAPTURE).at("7.2.4.4.4").since105(),
      "Only the final chunk of a payload may differ in length from the others."),
  CHUNK_SEQUENCE(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.4", "Table 78"),
      "The MessageSequenceNumber of a chunk equals the sequence number of the message that was cut up."),
  CHUNK_REASSEMBLE(
      sub(DEFINITION, STIMULUS).at("7.2.4.4.4", "Table 78"),
      "A subscriber delivers a chunked message when it has all the chunks, in whatever order they came, and never before."),
  CHUNK_DISCOVERY_HEADER(
      pub(SHALL, CAPTURE).at("7.2.4.4.4", "Table 77"),
      "A chunk of a discovery message has no PayloadHeader in v1.05, and one with DataSetWriterId 0 in v1.04."),

  // Sequence numbers, timing, versions, filters and states
  SEQ_START_ZERO(
      pub(DEFINITION, STIMULUS).at("7.2.3").read105(),
      "After a start, the first group sequence number and the first DataSetMessage sequence number are 0."),
  SEQ_GROUP_STEP(
      pub(SHALL, CAPTURE).at("7.2.3").read105(),
      "The SequenceNumber in the GroupHeader is one more than in the group's previous NetworkMessage."),
  SEQ_DSM_STEP(
      pub(SHALL, CAPTURE).at("7.2.3").read105(),
      "The sequence number of a DataSetMessage is one more than in the writer's previous one, keep-alives aside."),
  SEQ_WRAP(
      pub(DEFINITION, CAPTURE).at("7.2.3"),
      "A 16-bit sequence number uses its whole range and continues with 0 after 65535."),
  SEQ_KEEPALIVE_NEXT(
      pub(DEFINITION, CAPTURE).at("7.2.4.5.8", "7.2.2.3.8"),
      "A keep-alive uses up no sequence number: it bears the one that the writer's next data message will have."),
  SEQ_ACCEPT_NEWER(
      sub(SHALL, STIMULUS).at("7.2.3"),
      "A subscriber processes a message whose sequence number is 1 to 16384 ahead of the last one it processed, counting modulo 65536."),
  SEQ_IGNORE_OLDER(
      sub(SHALL, STIMULUS).at("7.2.3", "7.2.2.2.3.2").in104(SHOULD),
      "A subscriber that does not reorder discards a message whose sequence number equals the last one it processed or lies behind it."),
  SEQ_IGNORE_INVALID(
      sub(SHALL, STIMULUS).at("7.2.3", "7.2.2.2.3.2"),
      "A subscriber discards a message whose sequence number is 16385 to 49153 ahead of the last one it processed, counting modulo 65536."),
  SEQ_FORGET(
      sub(SHALL, STIMULUS).at("7.2.3", "7.2.2.2.3.2"),
      "When a publisher has been silent for twice the KeepAliveTime, a subscriber accepts any sequence number from it again."),
  TIME_INTERVAL(
      pub(DEFINITION, CONFIGURATION).at("6.2.6.2", "6.2.5"),
      "A WriterGroup publishes at the rate that its PublishingInterval sets."),
  TIME_ONE_PER_CYCLE(
      pub(DEFINITION, CONFIGURATION).at("5.3.3").since105(),
      "A writer of cyclic data sends no more than one DataSetMessage in a publishing interval."),
  TIME_ALIGNED(
      pub(SHALL, CONFIGURATION).at("6.3.1.1.1", "6.3.1.1.1"),
      "A publishing cycle starts when the time base reaches a whole multiple of the PublishingInterval."),
  TIME_ONE_BASE(
      pub(SHALL, CONFIGURATION).at("6.3.1.1.1", "6.3.1.1.1"),
      "The PublishingInterval, the offsets within it and the NetworkMessage Timestamp are all taken from the same clock."),
  TIME_PUBLISHING_OFFSET(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.6", "6.3.1.1.6"),
      "Each NetworkMessage is sent as long after the start of the cycle as its PublishingOffset says."),
  TIME_REPEAT(
      pub(DEFINITION, CONFIGURATION).at("6.4.1.3.1").read105(),
      "After each NetworkMessage a publisher sends as many copies of it as MessageRepeatCount says."),
  EVENT_BUFFERED(
      pub(SHALL, STIMULUS).at("6.2.6.2", "6.2.5"),
      "Events are queued until the next NetworkMessage. If the queue overflows, an EventQueueOverflowEventType event says so."),
  KEEPALIVE_SENT(
      pub(DEFINITION, CONFIGURATION).at("6.2.6.3", "6.2.5.3"),
      "A writer that has had nothing to send for the KeepAliveTime sends a keep-alive message."),
  KEEPALIVE_MIN(
      pub(SHALL, CONFIGURATION).at("6.2.6.3", "6.2.5.3"),
      "KeepAliveTime is not shorter than the PublishingInterval, and from v1.05 it is not 0."),
  KEYFRAME_PERIOD(
      pub(DEFINITION, CONFIGURATION).at("6.2.4.3", "6.2.3.3"),
      "No more than KeyFrameCount intervals pass from one key frame to the next, so a count of 1 rules out delta frames."),
  KEYFRAME_COUNT_LEGAL(
      pub(SHALL, CONFIGURATION).at("6.2.4.3", "6.2.3.3"),
      "A writer of cyclic data has a KeyFrameCount of at least 1, and a writer of events has 0. From v1.05 a heartbeat writer has 1."),
  TIMEOUT_ERROR(
      sub(SHALL, STIMULUS).at("6.2.9.6", "6.2.8.6"),
      "A reader that gets no DataSetMessage within its MessageReceiveTimeout changes to the state Error."),
  TIMEOUT_RECOVER(
      sub(SHALL, STIMULUS).at("6.2.9.6", "6.2.8.6"),
      "A reader that timed out becomes Operational again when a new DataSetMessage arrives."),
  TIMEOUT_KEEPALIVE(
      sub(DEFINITION, STIMULUS).at("6.2.9.6", "6.2.8.6"),
      "A keep-alive counts as a message for MessageReceiveTimeout, and from v1.05 so does a heartbeat."),
  TIMEOUT_NEW_ONLY(
      sub(DEFINITION, STIMULUS).at("6.2.9.6").since105(),
      "A data message that repeats the last sequence number does not hold off MessageReceiveTimeout."),
  TIMEOUT_START(
      sub(DEFINITION, STIMULUS).at("6.2.9.6").since105(),
      "MessageReceiveTimeout runs only from the moment at which the reader becomes Operational."),
  VER_MAJOR_BUMP(
      pub(SHALL, STIMULUS).at("6.2.3.2.6").read105(),
      "When fields are removed, moved, inserted or changed in type, MajorVersion gets a new value and MinorVersion gets the same one."),
  VER_MINOR_ONLY(
      pub(SHALL, STIMULUS).at("6.2.3.2.6").read105(),
      "When fields are only added at the end of a DataSet, MinorVersion changes and MajorVersion stays."),
  VER_HEADER_MATCHES(
      pub(SHALL, CONFIGURATION).at("7.2.4.6.4", "7.2.2.4.2.4"),
      "MajorVersion and MinorVersion in a DataSetMessage header are those of the metadata that describes its fields."),
  VER_MAJOR_MATCH(
      sub(SHALL, STIMULUS).at("6.2.3.2.6", "6.2.8.4"),
      "A subscriber does not deliver a DataSetMessage whose MajorVersion differs from that of its metadata."),
  VER_MAJOR_ERROR(
      sub(SHALL, STIMULUS).at("6.2.9.4", "6.2.8.4"),
      "A reader that meets another MajorVersion changes to Error unless it has matching metadata within MessageReceiveTimeout."),
  VER_GROUP_BUMP(
      pub(DEFINITION, STIMULUS).at("6.3.1.1.2", "6.3.1.1.2"),
      "GroupVersion gets a new value whenever the group's content masks, or the ids, offsets or versions of its writers, change."),
  VER_GROUP_MATCHES(
      pub(DEFINITION, CONFIGURATION).at("6.3.1.1.2", "6.3.1.1.2"),
      "The GroupVersion in the GroupHeader is the one configured for the WriterGroup."),
  FILTER_PUBLISHER(
      sub(SHALL, STIMULUS).at("6.2.9.1", "6.2.8.1"),
      "A reader takes messages from its configured PublisherId alone, or from any publisher if that is null."),
  FILTER_PUBLISHER_TYPE(
      sub(DEFINITION, STIMULUS).at("7.2.4.4.2").read105(),
      "A PublisherId matches only if its type matches too: a reader of UInt16 5 does not take messages from UInt32 5."),
  FILTER_GROUP(
      sub(SHALL, STIMULUS).at("6.2.9.2", "6.2.8"),
      "A reader takes messages of its configured WriterGroupId alone, or of any group if that is 0."),
  FILTER_WRITER(
      sub(SHALL, STIMULUS).at("6.2.9.3", "6.2.8.3"),
      "A reader takes messages of its configured DataSetWriterId alone, or of any writer if that is 0."),
  FILTER_GROUP_VERSION(
      sub(SHALL, STIMULUS).at("6.3.1.4.1", "6.3.1.3.1"),
      "A reader whose GroupVersion is 0 takes messages of any GroupVersion. Another value is the one it expects, though the standard prescribes no reaction to a mismatch."),
  FILTER_NM_NUMBER(
      sub(SHALL, STIMULUS).at("6.3.1.4.2", "6.3.1.3.2"),
      "A reader takes its data from the configured NetworkMessageNumber alone, or from any NetworkMessage if that is 0."),
  FILTER_CLASS(
      sub(DEFINITION, STIMULUS).at("6.3.1.4.4", "6.3.1.3.4"),
      "A reader takes messages of its configured DataSetClassId alone, or of any class if that is null."),
  STATE_FIRST_KEYFRAME(
      sub(SHALL, STIMULUS).at("6.2.1").since105(),
      "A reader stays PreOperational until a key frame or an event arrives, and is Operational from then."),
  STATE_PARENT_PAUSES(
      both(DEFINITION, STIMULUS).at("6.2.1", "6.2.1"),
      "While a connection or group is disabled, the enabled components below it are in the state Paused."),

  // Security
  SEC_HEADER_PRESENT(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.4.2", "7.2.2.2.2"),
      "A group whose SecurityMode is Sign or SignAndEncrypt sets bit 4 of ExtendedFlags1 and sends a SecurityHeader."),
  SEC_SIGN_PLAIN(
      pub(SHALL, CONFIGURATION).at("7.2.4.4.1", "7.2.2.2"),
      "Under the SecurityMode Sign a NetworkMessage has a signature and its payload stays in clear."),
  SEC_ENCRYPT_NEEDS_SIGN(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "An encrypted NetworkMessage is always signed as well: bit 1 of SecurityFlags is never set without bit 0."),
  SEC_FOOTER_SIZE(
      pub(SHALL, CAPTURE).at("7.2.4.4.2", "7.2.2.2.2"),
      "The SecurityHeader ends with SecurityFooterSize if bit 2 of SecurityFlags is set, and only then."),
  SEC_NONCE_LENGTH(
      pub(SHALL, CAPTURE).at("7.2.4.4.3.2", "7.2.2.2.3.2"),
      "Under the AES-CTR policies the MessageNonce is 8 bytes long. In v1.04 a message that is only signed may have an empty one."),
  SEC_NONCE_UNIQUE(
      pub(DEFINITION, CAPTURE).layout("A.2.1.6", "C.2"),
      "Two different NetworkMessages never have the same MessageNonce under the same key."),
  SEC_NONCE_STEP(
      pub(SHALL, CAPTURE).at("7.2.4.4.3.2, 7.2.3", "7.2.2.2.3.2"),
      "The sequence number in the last four bytes of the MessageNonce grows with every NetworkMessage, from v1.05 by exactly one."),
  SEC_NONCE_RESET(
      pub(DEFINITION, CAPTURE).at("7.2.4.4.3.2", "7.2.2.2.3.2"),
      "The first NetworkMessage under a new SecurityTokenId has 1 as the sequence number of its MessageNonce."),
  SEC_KEY_BEFORE_WRAP(
      pub(SHOULD, CONFIGURATION).at104("7.2.2.2.3.2").read104(),
      "A publisher should move to a new key before the 32-bit sequence number of the MessageNonce runs out."),
  SEC_COUNTER_BLOCK(
      both(DEFINITION, CONFIGURATION).at("7.2.4.4.3.2", "7.2.2.2.3.2 with errata"),
      "The AES counter block is the KeyNonce, the MessageNonce and a big-endian 32-bit block counter that starts at 1 in each NetworkMessage."),
  SEC_ENCRYPTED_RANGE(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.5.2, 7.2.4.5.3", "Tables 79, 80"),
      "Encryption starts after the SecurityHeader, so the PayloadHeader stays readable and the Sizes array does not."),
  SEC_SIGNATURE(
      pub(DEFINITION, CONFIGURATION).at("7.2.4.4.1", "7.2.2.2"),
      "The signature is computed last, with the SigningKey, over every byte of the NetworkMessage before it as sent."),
  SEC_VERIFY_FIRST(
      sub(SHALL, STIMULUS).at("7.2.4.4.3.2", "7.2.2.2"),
      "A subscriber verifies the signature first, and uses nothing of a NetworkMessage whose signature is wrong."),
  SEC_REPLAY(
      sub(SHALL, STIMULUS).at("7.2.3", "7.2.2.2.3.2").in104(SHOULD),
      "A subscriber discards a NetworkMessage whose nonce sequence number is not 1 to 2^30 ahead of the last one processed under that key."),
  SEC_NO_DOWNGRADE(
      sub(SHALL, STIMULUS).at("7.2.4.4.3", "7.2.2.2.3").unverified(),
      "A subscriber discards a NetworkMessage that lacks the signature or the encryption which its SecurityMode demands."),
  SEC_TOKEN_SELECTS_KEY(
      sub(DEFINITION, STIMULUS).at("7.2.4.4.2", "7.2.2.2.2"),
      "A subscriber picks the key by the SecurityTokenId of each NetworkMessage, and delivers nothing sent under a token for which it has no key."),
  SEC_TOKEN_STEP(
      pub(DEFINITION, CONFIGURATION).at("9.1.3.3", "9.1.3.3"),
      "A SecurityTokenId is never 0. It grows by one after each KeyLifetime, and by more only when keys are invalidated."),
  SEC_EXPIRED_PUB(
      pub(SHALL, STIMULUS).at("6.2.12.2").read105(),
      "A publisher that has had no new key for twice the KeyLifetime stops sending and changes to Error."),
  SEC_EXPIRED_SUB(
      sub(SHALL, STIMULUS).at("6.2.12.2").read105(),
      "A subscriber stops accepting a key once that has been in use for twice the KeyLifetime."),
  SEC_KEY_RESET_NOTICE(
      pub(DEFINITION, STIMULUS).at("7.2.4.4.2").read105(),
      "Before its keys are invalidated, a publisher sets bit 3 of SecurityFlags for five times the KeepAliveTime or longer."),

  // Discovery
  DISC_PROBE_FLAGS(
      sub(SHALL, CAPTURE).at("7.2.4.6.12.1", "7.2.2.4.1"),
      "A discovery probe has a PublisherId and a SecurityHeader and no other optional header field, and its ExtendedFlags2 is 0x04."),
  DISC_ANNOUNCE_FLAGS(
      pub(SHALL, CAPTURE).at("7.2.4.6.3", "7.2.2.4.2.1").read105(),
      "A discovery announcement has a PublisherId and a SecurityHeader and no other optional header field, and its ExtendedFlags2 is 0x08 (0x09 in a chunk)."),
  DISC_ANNOUNCE_SEQ(
      pub(DEFINITION, CAPTURE).at("7.2.4.6.3", "Table 87"),
      "The SequenceNumber grows with every discovery announcement of a publisher, from v1.05 by exactly one."),
  DISC_PROBE_ANSWERED(
      pub(DEFINITION, STIMULUS).at("7.2.4.6.12", "7.2.2.4.1"),
      "A publisher that claims discovery answers a probe addressed to it with an announcement of the information asked for."),
  DISC_META_ON_CHANGE(
      pub(SHALL, STIMULUS).at("7.2.4.6.4", "7.2.2.4.2.4"),
      "When the metadata of a DataSet changes, the publisher announces it without waiting for a probe."),
  DISC_CONFIG_ON_CHANGE(
      pub(SHALL, STIMULUS).at("7.2.4.6.9").read105(),
      "When the configuration of a WriterGroup changes, the publisher announces it without waiting for a probe."),
  DISC_META_PER_WRITER(
      pub(DEFINITION, STIMULUS).at("7.2.4.6.12.4").read105(),
      "A probe for the metadata of several writers is answered with a separate announcement for each."),
  DISC_CONFIG_CONTENT(
      pub(SHALL, CAPTURE).at("7.2.4.6.9").read105(),
      "A writer configuration announcement names just the writers that were asked for or have changed, and has as many StatusCodes as DataSetWriterIds."),
  DISC_NO_PROPERTIES(
      pub(SHALL, CAPTURE).at("6.2.2, 7.2.4.6.9").read105(),
      "The configuration in a discovery announcement has empty property lists."),
  DISC_AGGREGATE(
      pub(SHALL, STIMULUS).at("7.2.4.6.12", "7.2.2.4.1"),
      "Probes for the configuration of several writers in one WriterGroup are answered together, in a single announcement."),
  DISC_THROTTLE(
      pub(SHALL, STIMULUS).at("7.2.4.6.12", "7.2.2.4.1"),
      "A publisher lets 500 ms or more pass before it announces the same information again, and answers probes that pile up meanwhile only once."),
  DISC_PROBE_DELAY(
      sub(SHALL, STIMULUS).at("7.2.4.6.12", "7.2.2.4.1"),
      "A subscriber holds a probe back for a random time of 100 to 500 ms, and does not send it if the information arrives in that time."),
  DISC_PROBE_WAIT(
      sub(SHALL, CAPTURE).at("7.2.4.6.12", "7.2.2.4.1"),
      "A subscriber gives the publisher 500 ms or more to answer before it repeats a probe."),
  DISC_PROBE_BACKOFF(
      sub(SHOULD, CAPTURE).at("7.2.4.6.12", "7.2.2.4.1").in104(SHALL),
      "With every unanswered probe a subscriber waits twice as long before the next."),
  DISC_CACHE(
      sub(SHOULD, STIMULUS).at("7.2.4.6.12", "7.2.2.4.1"),
      "A subscriber should keep the announced information that it needs, rather than probe for it again."),

  // Transports
  UDP_DEFAULT_PORT(
      both(DEFINITION, CONFIGURATION).at("7.3.2", "7.3.2"),
      "An opc.udp URL that names no port stands for port 4840."),
  UDP_MAX_SIZE(
      pub(SHALL, CAPTURE).at("7.3.2.1", "7.3.2"),
      "A NetworkMessage together with its UDP and IP headers takes no more than 65535 bytes."),
  UDP_MTU(
      pub(SHOULD, CAPTURE).at("7.3.2.1", "7.3.2"),
      "A NetworkMessage should need no IP fragmentation: on Ethernet, up to 1472 bytes over IPv4 and 1452 over IPv6."),
  UDP_DISCOVERY_ADDRESS(
      pub(SHALL, CAPTURE).at("7.3.2.1").read105(),
      "DataSetMessages are not sent to 224.0.2.14, which is set aside for discovery."),
  UDP_GROUP_ADDRESS(
      pub(SHALL, STIMULUS).at("7.3.2.2, 7.3.2.3").since105(),
      "A WriterGroup has an address of its own on a unicast connection, and none on a multicast or broadcast one. Otherwise it is in Error."),
  ETH_ETHERTYPE(
      pub(DEFINITION, CONFIGURATION).at("7.3.3", "7.3.3"),
      "Over Ethernet a NetworkMessage is sent with EtherType 0xB62C, and with the VLAN id and priority that the opc.eth URL gives."),
  ETH_MAX_SIZE(
      pub(SHALL, CAPTURE).at("7.3.3", "7.3.3"),
      "An Ethernet frame takes no more than 1522 bytes with VLAN tag and checksum, which leaves 1500 for the NetworkMessage."),
  SUB_ETH_PADDING(
      sub(DEFINITION, STIMULUS).at("7.3.3", "7.3.3"),
      "A subscriber processes a short NetworkMessage although Ethernet has padded its frame to the minimum size."),

  // Binary encoding
  ENC_BOOL_ONE(
      pub(SHALL, CAPTURE).part6("5.2.2.1"),
      "An encoder writes a Boolean as the byte 0 or 1, and no other."),
  ENC_BOOL_NONZERO(
      sub(SHALL, STIMULUS).part6("5.2.2.1"),
      "A decoder takes every Boolean byte other than 0 for true."),
  ENC_NAN(
      pub(SHALL, CAPTURE).part6("5.2.2.3").read105(),
      "An encoder writes every NaN as the bytes 00 00 C0 FF (Float) or 00 00 00 00 00 00 F8 FF (Double)."),
  ENC_UTF8(pub(DEFINITION, CAPTURE).part6("5.2.2.4"), "The bytes of a String are valid UTF-8."),
  ENC_VARIANT_ID(
      pub(SHALL, CAPTURE).part6("5.2.2.16"),
      "An encoder gives a Variant one of the type ids 0 to 25; 26 to 31 are reserved."),
  ENC_VARIANT_ID_ACCEPT(
      sub(SHALL, STIMULUS).part6("5.2.2.16"),
      "A decoder reads the value of a Variant with a type id of 26 to 31 as a ByteString and carries on."),
  ENC_VARIANT_DIMS(
      pub(SHALL, CAPTURE).part6("5.2.2.16").since105(),
      "A Variant carries ArrayDimensions only if it has two dimensions or more and none of them is empty."),
  ENC_CONTAINMENT(
      pub(SHALL, CAPTURE).part6("5.2.2.16"),
      "A Variant holds neither a DiagnosticInfo nor a scalar Variant, and a DataValue holds no other DataValue at any depth."),
  ENC_UNKNOWN_EXTOBJ(
      sub(SHALL, STIMULUS).part6("5.2.2.15"),
      "A decoder that does not know the type of an ExtensionObject steps over its body by the length given, or keeps it as bytes."),
  ENC_NESTING(
      sub(SHALL, STIMULUS).part6("v1.04 5.1.5").read104(),
      "A decoder handles Variants and ExtensionObjects nested 100 deep, and rejects a message that is too deep for it without crashing."),

  // Netload and timing
  LOAD_CYCLE(
      both(SHALL, STIMULUS).method("netload"),
      "Under the load of its class, a device's cyclic output and its echo never stop for longer than its watchdog."),
  LOAD_MONITORING(
      sub(SHALL, STIMULUS).method("netload"),
      "Under the load of its class, no monitoring reader of a device reaches Error."),
  LOAD_READS(
      both(SHALL, STIMULUS).method("netload"),
      "Under the load of its class, a device's OPC UA server goes on answering reads."),
  LOAD_FORWARDING(
      both(SHALL, STIMULUS).method("netload"),
      "A device with two ports goes on forwarding frames under any load."),
  LOAD_NO_RESTART(
      both(SHALL, STIMULUS).method("netload"), "No load makes a device end or restart."),
  LOAD_RECOVERY(
      both(SHALL, STIMULUS).method("netload"),
      "After an overload, a device takes up the exchange again within its recovery time."),
  TIMING_PERIOD(
      pub(SHALL, CONFIGURATION).method("timing"),
      "The measured period of a WriterGroup is its PublishingInterval, within the tolerance."),
  TIMING_DRIFT(
      pub(SHALL, CONFIGURATION).method("timing"),
      "The cycle of a WriterGroup drifts against the tester's clock by no more than the profile allows."),
  TIMING_JITTER(
      pub(SHALL, CONFIGURATION).method("timing"),
      "The gaps between cycles differ from the period by no more than the jitter that the profile allows."),
  TIMING_LOSSES(
      pub(SHALL, CONFIGURATION).method("timing"),
      "A WriterGroup loses no more cycles than the profile tolerates."),
  TIMING_OFFSET(
      pub(SHALL, CONFIGURATION).method("timing"),
      "A NetworkMessage leaves at its PublishingOffset, within the jitter that the profile allows."),
  TIMING_GATE(
      pub(SHALL, CONFIGURATION).method("timing"),
      "Every frame of a device leaves while its IEEE 802.1Qbv gate is open."),
  TIMING_PRIORITY(
      pub(SHALL, CONFIGURATION).method("timing"),
      "Every frame of a device bears the priority of its gate."),
  TIMING_ROUND_TRIP(
      both(SHALL, CONFIGURATION).method("timing"),
      "A value comes back through the echo within the round trip time that the profile allows."),

  // Monitoring extension: the wire
  MON_STATUS_FLAG(
      pub(SHALL, CONFIGURATION).stated("6.2.5"),
      "Every DataSetMessage of a monitored writer sets bit 6 of DataSetFlags2 and carries a status block."),
  MON_BLOCK_LAYOUT(
      both(SHALL, CAPTURE).ours("2.1"),
      "The status block lies between the DataSetMessage header and the body, and counts toward the message's size. It is a ReaderCount byte and that many reader statuses, little-endian."),
  MON_READER_COUNT(
      pub(SHALL, CAPTURE).stated("6.2.5"), "A status block holds at least one reader status."),
  MON_READER_HEADER(
      pub(SHALL, CAPTURE).ours("2.1"),
      "In a ReaderHeader bits 0-2 announce the three ids, bits 3-5 hold a PublisherId type from 0 to 4, and bits 6-7 are 0."),
  MON_STATE_CODE(
      pub(SHALL, CAPTURE).ours("2.1"),
      "An OP_State is the code of a reader state, from 0 (Init) to 8 (Stopped)."),
  MON_OWN_READERS(
      pub(SHALL, CONFIGURATION).stated("6.2.4.1"),
      "Each message of a monitored writer has a status for every reader that the writer reports, under the ids that this reader subscribes to."),
  MON_EVERY_CYCLE(
      pub(SHALL, CONFIGURATION).stated("6.2.4.1"),
      "A writer in Creating, Producing or ProducingWithWarning sends a message in every cycle."),
  MON_SEQUENCE_NUMBER(
      pub(SHALL, CAPTURE).stated("6.2.4.1"),
      "The messages of a monitored writer have a sequence number that grows by one each time, also while the valid bit is false."),
  MON_VALID_BIT(
      pub(SHALL, CAPTURE).ours("3"),
      "The valid bit is true in Producing and ProducingWithWarning, and never in Init, Prepare, Error or Stopped."),
  MON_MIXED_MESSAGES(
      sub(SHALL, STIMULUS).stated("6.2.1"),
      "A monitoring reader finds its DataSetMessage in a NetworkMessage that holds plain ones as well."),
  MON_STATES_ONLY(
      sub(SHALL, STIMULUS).stated("6.2.3"),
      "A monitoring reader whose DataSet has no fields works on messages that hold a status block and no process data."),

  // Monitoring extension: the writer
  MON_LEAVE_OPERATIONAL(
      both(SHALL, STIMULUS).stated("6.2.4"),
      "A monitored writer or monitoring reader returns to Init when it leaves the standard state Operational, and at no other time."),
  MON_WRITER_START(
      pub(SHALL, STIMULUS).stated("6.2.4.1"),
      "A writer moves from Init to Prepare on becoming Operational, and from there to Creating on Start-Creating."),
  MON_WRITER_PRODUCE(
      pub(SHALL, CAPTURE).stated("6.2.4.1"),
      "A writer in Creating keeps the valid bit false until all its virtual readers are in ReceivingAndReady and its application is ready. Then it moves to Producing and sets the bit."),
  MON_WRITER_WARNING(
      pub(SHALL, STIMULUS).stated("6.2.4.1"),
      "A writer moves from Producing to ProducingWithWarning when any of its virtual readers is in Warning, and back when all are in Consuming."),
  MON_WRITER_ERROR(
      pub(SHALL, CAPTURE).stated("6.2.4.1"),
      "A producing writer moves to Error when any of its virtual readers is in Error. It keeps producing while they are all in ReceivingAndReady, Consuming or Warning."),
  MON_WRITER_ERROR_LATCH(
      pub(SHALL, STIMULUS).stated("6.2.4.1"),
      "A writer stays in Error until it is reset, whatever its virtual readers do."),
  MON_WRITER_RESET(
      pub(SHALL, STIMULUS).stated("6.2.4.1"), "Reset-Error takes a writer from Error to Prepare."),
  MON_WRITER_STOP(
      pub(SHALL, STIMULUS).stated("6.2.4.1"),
      "Start-Stopped, and nothing else, takes a writer from Creating, Producing or ProducingWithWarning to Stopped."),

  // Monitoring extension: the reader
  MON_READER_START(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader moves from Init to Prepare on becoming Operational, and from there to Waiting on Start-Waiting."),
  MON_READER_RECEIVE(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader stays in Waiting, without a time limit, until a DataSetMessage of its writer takes it to Receiving."),
  MON_READER_READY(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader moves from Receiving to ReceivingAndReady when its application is ready, and no sooner."),
  MON_READER_CONSUME(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader moves from ReceivingAndReady to Consuming on a message whose valid bit is true, and on no other."),
  MON_READER_WARNING(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader in Receiving, ReceivingAndReady or Consuming moves to Warning after a cycle without a message of its writer, and only then."),
  MON_READER_RECOVER(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A message takes a reader from Warning to Receiving, to ReceivingAndReady if its application is ready, or to Consuming if the valid bit is true as well."),
  MON_READER_ERROR(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader moves from Warning to Error when the messages of its writer stay away for several cycles in a row, and only then."),
  MON_LOSS_LIMIT(
      sub(SHALL, STIMULUS).ours("4.1"),
      "A reader moves to Error when its count of lost cycles exceeds toleratedLosses, and not before. Entering Consuming clears the count."),
  MON_READER_ERROR_LATCH(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A reader stays in Error until it is reset, even if messages arrive again."),
  MON_READER_RESET(
      sub(SHALL, STIMULUS).stated("6.2.4.2"), "A reset takes a reader from Error to Prepare."),
  MON_READER_STOP(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "Start-Stopped takes a reader from Waiting, Receiving, ReceivingAndReady or Warning to Stopped. Nothing else stops a reader."),
  MON_INVALID_MESSAGE(
      sub(SHALL, STIMULUS).stated("6.2.4.2"),
      "A monitoring reader counts a message whose valid bit is false as received and reads its status block, but does not use its process data."),
  MON_REPEATED_NUMBER(
      sub(SHALL, STIMULUS).ours("4.1"),
      "A message whose sequence number is repeated or older counts as no message: it moves neither the reader nor a virtual reader."),

  // Monitoring extension: virtual readers and the information model
  MON_VIRTUAL_READER(
      sub(SHALL, STIMULUS).stated("6.2.6"),
      "A virtual reader takes the state that its peer reports for the reader of this writer."),
  MON_FOREIGN_STATUS(
      sub(SHALL, STIMULUS).stated("6.2.6"),
      "A reader status whose ids name another writer leaves this writer's virtual readers as they are."),
  MON_ABSENT_ID(
      sub(SHALL, STIMULUS).ours("2.1"), "An id that a reader status leaves out matches any value."),
  MON_ANY_SEQUENCE(
      both(SHALL, STIMULUS).stated("6.2.4"),
      "Under any sequence of messages, losses, peer states, methods and resets, writers and readers stay within their transition tables."),
  MON_MODEL_TYPES(
      both(SHALL, STIMULUS).stated("6.2.7"),
      "In a device's OPC UA server, monitored components are instances of the extension's subtypes of the standard PubSub types, and virtual readers of VirtualDataSetReaderType."),
  MON_MODEL_REFERENCES(
      both(SHALL, STIMULUS).stated("6.2.7"),
      "A virtual reader is the target of a HasVirtualDataSetReader reference from its writer, and of an UpdatesVirtualDataSetReader reference from the reader that feeds it."),
  MON_MODEL_STATES(
      both(SHALL, STIMULUS).stated("6.2.7"),
      "A device's OPC UA server shows the present state of each monitored writer, monitoring reader and virtual reader."),
  MON_MODEL_METHODS(
      both(SHALL, STIMULUS).stated("6.2.7"),
      "A device's OPC UA server offers the external transitions of writers and readers as methods.");

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Terms terms;
  private final String text;

  Requirement(Terms terms, String text) {
    this.terms = terms;
    this.text = text;
  }

  /** The requirement with exactly this id. */
  public static Optional<Requirement> byId(String id) {
    for (Requirement requirement : values()) {
      if (requirement.id.equals(id)) {
        return Optional.of(requirement);
      }
    }
    return Optional.empty();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String text() {
    return text;
  }

  public Side side() {
    return terms.side();
  }

  public Seen seen() {
    return terms.seen();
  }

  @Override
  public boolean appliesTo(Edition edition) {
    return edition != Edition.V1_04 || terms.inV104();
  }

  @Override
  public Level level(Edition edition) {
    return terms.in(edition).level();
  }

  @Override
  public Basis basis(Edition edition) {
    return terms.in(edition).basis();
  }

  /** Where to read it. Names the other edition if its place in this one is not known. */
  @Override
  public String clause(Edition edition) {
    return terms.in(edition).document() + " " + terms.in(edition).clause();
  }

  @Override
  public boolean canFail(Edition edition) {
    Basis basis = basis(edition);
    return appliesTo(edition)
        && level(edition) != SHOULD
        && basis != Basis.IMPLEMENTATIONS
        && basis != Basis.UNVERIFIED;
  }
}

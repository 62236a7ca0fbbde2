package org.uadpspec.conformance.device;

import static org.uadpspec.spec.catalogue.Requirement.CHUNK_OVERSIZE;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_REASSEMBLE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_NOT_EMPTY;
import static org.uadpspec.spec.catalogue.Requirement.DISC_AGGREGATE;
import static org.uadpspec.spec.catalogue.Requirement.DISC_CACHE;
import static org.uadpspec.spec.catalogue.Requirement.DISC_META_PER_WRITER;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_ANSWERED;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_DELAY;
import static org.uadpspec.spec.catalogue.Requirement.DISC_THROTTLE;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS2_DEFAULT;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_INVALID_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.DSM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.DSM_STATUS_IN_VARIANT;
import static org.uadpspec.spec.catalogue.Requirement.DSM_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.ENC_BOOL_NONZERO;
import static org.uadpspec.spec.catalogue.Requirement.ENC_NESTING;
import static org.uadpspec.spec.catalogue.Requirement.ENC_UNKNOWN_EXTOBJ;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_ID_ACCEPT;
import static org.uadpspec.spec.catalogue.Requirement.ETH_ETHERTYPE;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_CLASS;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_GROUP;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_GROUP_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_NM_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER_TYPE;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_WRITER;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_BOTH_ID_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.HEARTBEAT_HEADER_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.ID_MATCHES_CONFIGURATION;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_SENT;
import static org.uadpspec.spec.catalogue.Requirement.KEYFRAME_PERIOD;
import static org.uadpspec.spec.catalogue.Requirement.KEY_FIELD_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.MON_ABSENT_ID;
import static org.uadpspec.spec.catalogue.Requirement.MON_BLOCK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.MON_EVERY_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.MON_INVALID_MESSAGE;
import static org.uadpspec.spec.catalogue.Requirement.MON_LOSS_LIMIT;
import static org.uadpspec.spec.catalogue.Requirement.MON_MIXED_MESSAGES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_METHODS;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_REFERENCES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_STATES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.MON_OWN_READERS;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_COUNT;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR_LATCH;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.MON_REPEATED_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.MON_SEQUENCE_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATES_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATE_CODE;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATUS_FLAG;
import static org.uadpspec.spec.catalogue.Requirement.MON_VALID_BIT;
import static org.uadpspec.spec.catalogue.Requirement.NM_ABSENT_FLAGS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_TYPE_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_WELL_FORMED;
import static org.uadpspec.spec.catalogue.Requirement.RAW_NO_DELTA;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_STRING;
import static org.uadpspec.spec.catalogue.Requirement.RAW_VIOLATION_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SEC_COUNTER_BLOCK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_EXPIRED_SUB;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NO_DOWNGRADE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_REPLAY;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGNATURE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_TOKEN_SELECTS_KEY;
import static org.uadpspec.spec.catalogue.Requirement.SEC_VERIFY_FIRST;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_ACCEPT_NEWER;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_FORGET;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_IGNORE_OLDER;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_KEEPALIVE_NEXT;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_START_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_OVERFLOW_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_PAD_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.STATE_FIRST_KEYFRAME;
import static org.uadpspec.spec.catalogue.Requirement.STATE_PARENT_PAUSES;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ANY_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.SUB_DELTA_APPLIED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ETH_PADDING;
import static org.uadpspec.spec.catalogue.Requirement.SUB_HEARTBEAT;
import static org.uadpspec.spec.catalogue.Requirement.SUB_LAYOUT_ACCEPTED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.SUB_MULTIPLE_DSM;
import static org.uadpspec.spec.catalogue.Requirement.SUB_RAW_PADDING;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;
import static org.uadpspec.spec.catalogue.Requirement.SUB_TRUNCATED_IGNORED;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_KEEPALIVE;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_NEW_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_RECOVER;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_START;
import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;
import static org.uadpspec.spec.catalogue.Requirement.VER_GROUP_MATCHES;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_MATCH;

import java.util.Arrays;
import java.util.Locale;
import org.uadpspec.conformance.opcua.server.ServerFault;
import org.uadpspec.spec.catalogue.Requirement;

/** A fault that the reference device can have, with the requirement that catches it. */
public enum Fault implements Defect {
  // Publisher
  DELTA_FIELD_COUNT(NM_WELL_FORMED, "a delta frame has the FieldCount of the whole DataSet"),
  EMPTY_DELTAS(DELTA_NOT_EMPTY, "delta frames are sent although nothing changed"),
  RAW_DELTAS(RAW_NO_DELTA, "RawData is sent in delta frames"),
  NO_KEY_FRAME_AT_REST(KEYFRAME_PERIOD, "no key frame follows the first while values rest"),
  NO_KEEP_ALIVE(KEEPALIVE_SENT, "KeepAliveTime is never honoured"),
  KEEP_ALIVE_TAKES_NUMBER(SEQ_KEEPALIVE_NEXT, "a keep-alive uses up a sequence number"),
  PUBLISHER_ID_AS_UINT16(ID_MATCHES_CONFIGURATION, "every numeric PublisherId goes out as UInt16"),
  GROUP_VERSION_ZERO(VER_GROUP_MATCHES, "GroupVersion is left 0"),
  STATUS_LEFT_OUT(DSM_FLAGS_MATCH_MASK, "Status is left out of the DataSetMessage header"),
  FIELDS_REVERSED(KEY_FIELD_TYPES, "fields are sent in reverse order"),
  NO_SIZE_PADDING(SIZE_PAD_ZERO, "a message is not padded to its ConfiguredSize"),
  VALID_ON_OVERFLOW(SIZE_OVERFLOW_INVALID, "a message above its ConfiguredSize stays valid"),
  VALID_ON_LONG_STRING(RAW_VIOLATION_INVALID, "a RawData string above its maximum stays valid"),
  NO_CHUNKS(CHUNK_OVERSIZE, "a message above MaxNetworkMessageSize is sent whole"),
  RAW_UNPADDED(RAW_PAD_STRING, "RawData strings and arrays are not padded, and shift later fields"),
  HEARTBEAT_WITH_FIELD_COUNT(HEARTBEAT_HEADER_ONLY, "a heartbeat has a FieldCount"),
  GROUP_SEQUENCE_STUCK(SEQ_GROUP_STEP, "the NetworkMessage sequence number never advances"),
  SEQUENCE_SKIPS(SEQ_DSM_STEP, "the DataSetMessage sequence number advances by 2"),
  SEQUENCE_STARTS_HIGH(SEQ_START_ZERO, "sequence numbers start at 40000"),
  WANDERING_CYCLE(TIME_INTERVAL, "the cycle wanders from 92 to 112 % of the interval"),
  INTERVAL_RAISED(TIME_INTERVAL, "the interval is silently raised fivefold"),
  LENGTH_FOR_ETHERTYPE(ETH_ETHERTYPE, "frames have a length in place of EtherType 0xB62C"),
  VLAN_BITS_MISPLACED(
      ETH_ETHERTYPE, "the PCP stands in the low bits of the tag, and the VID above it"),
  NONCE_STUCK(SEC_NONCE_STEP, "the number in the nonce stays at 1"),
  PROBES_UNANSWERED(DISC_PROBE_ANSWERED, "discovery probes get no answer"),
  FIRST_META_DATA_ONLY(
      DISC_META_PER_WRITER, "a probe for several writers is answered for the first"),
  WRITERS_ANNOUNCED_SINGLY(DISC_AGGREGATE, "each writer of a group is announced by itself"),
  ANSWERS_UNTHROTTLED(DISC_THROTTLE, "every probe is answered at once"),

  // Publisher and subscriber
  COUNTER_FROM_ZERO(SEC_COUNTER_BLOCK, "the AES-CTR block counter starts at 0"),
  SHORT_SIGNING_KEY(SEC_SIGNATURE, "only 16 bytes of the signing key are used"),
  PARTLY_ENCRYPTED(
      SEC_COUNTER_BLOCK, "only the first 240 bytes of a payload are encrypted and decrypted"),

  // Subscriber: filters
  ANY_PUBLISHER(FILTER_PUBLISHER, "only the low 16 bits of a PublisherId are compared"),
  ANY_PUBLISHER_TYPE(FILTER_PUBLISHER_TYPE, "the type of a PublisherId is not compared"),
  ANY_GROUP(FILTER_GROUP, "the WriterGroupId is not compared"),
  ANY_WRITER(FILTER_WRITER, "another DataSetWriterId is accepted"),
  ANY_MESSAGE_NUMBER(FILTER_NM_NUMBER, "the NetworkMessageNumber is not compared"),
  ANY_CLASS(FILTER_CLASS, "the DataSetClassId is not compared"),
  ANY_MAJOR_VERSION(VER_MAJOR_MATCH, "MajorVersion is never compared"),
  NO_WILDCARDS(FILTER_WRITER, "a DataSetWriterId of 0 in the reader does not match other writers"),
  NO_GROUP_VERSION_WILDCARD(
      FILTER_GROUP_VERSION, "a GroupVersion of 0 in the reader is compared like any other"),

  // Subscriber: headers
  ANY_VERSION(NM_VERSION_SKIP, "the UADPVersion is not looked at"),
  TAKES_RESERVED_ID_TYPE(
      NM_PUBID_TYPE_SKIP, "a reserved PublisherId type is read as the configured one"),
  TAKES_RESERVED_NETWORK_TYPE(NM_TYPE_SKIP, "a reserved NetworkMessage type is read as data"),
  TAKES_RESERVED_HEADER_BITS(
      NM_RESERVED_BITS_SKIP, "reserved bits of the NetworkMessage header are ignored"),
  TAKES_INVALID(DSM_INVALID_IGNORED, "the valid bit is not looked at"),
  TAKES_RESERVED_ENCODING(DSM_ENCODING_SKIP, "field encoding 3 is read as the configured one"),
  TAKES_RESERVED_TYPE(DSM_TYPE_SKIP, "a reserved DataSetMessage type is read as a key frame"),
  TAKES_RESERVED_DATA_SET_BITS(
      DSM_RESERVED_BITS_SKIP, "reserved bits of DataSetFlags2 are ignored"),
  NEEDS_EXTENDED_FLAGS(NM_ABSENT_FLAGS_ZERO, "a header without ExtendedFlags1 is refused"),
  NEEDS_FLAGS2(DSM_FLAGS2_DEFAULT, "a DataSetMessage without DataSetFlags2 is refused"),
  SECURITY_BEFORE_TIMESTAMP(SUB_ANY_HEADER, "the SecurityHeader is read before the Timestamp"),
  REFUSES_PERIODIC_FIXED(SUB_LAYOUT_ACCEPTED, "a message without PayloadHeader is refused"),
  CRASHES_ON_DYNAMIC(SUB_SURVIVES, "a message without GroupHeader crashes it"),
  FIXED_NEEDS_UINT64(FIXED_BOTH_ID_TYPES, "the periodic-fixed layout is read with UInt64 ids only"),

  // Subscriber: payloads and fields
  FIRST_MESSAGE_ONLY(SUB_MULTIPLE_DSM, "only the first of several DataSetMessages is used"),
  ALL_MESSAGES_TO_ONE_READER(
      SUB_MULTIPLE_DSM, "all DataSetMessages go to the reader of one of them"),
  PADDING_DERAILS(SUB_MULTIPLE_DSM, "the padding of one DataSetMessage is read as the next"),
  SIBLING_STARVED(SUB_MULTIPLE_DSM, "a NetworkMessage is handed to one reader only"),
  DROPS_DELTAS(SUB_DELTA_APPLIED, "delta frames are thrown away"),
  HEARTBEAT_NEEDS_FIELD_COUNT(SUB_HEARTBEAT, "a heartbeat is read with a FieldCount"),
  CHUNKS_IN_ORDER_ONLY(
      CHUNK_REASSEMBLE, "chunks are reassembled only in the order of their offsets"),
  SMALL_BUFFER(SUB_MAX_SIZE, "a message of the maximum size is one byte too long"),
  PADDING_AS_DATA(SUB_ETH_PADDING, "Ethernet padding is taken for data"),
  RAW_PADDING_NOT_SKIPPED(
      SUB_RAW_PADDING, "the padding of RawData strings and arrays is read as the next field"),
  REFUSES_PICO_SECONDS(DSM_ENCODING_MATCH_MASK, "a DataValue with picoseconds is refused"),
  REFUSES_STATUS_IN_VARIANT(
      DSM_STATUS_IN_VARIANT, "a StatusCode in place of a value spoils the message"),
  TRUE_IS_ONE_ONLY(ENC_BOOL_NONZERO, "a Boolean byte above 1 is false"),
  REFUSES_RESERVED_VARIANT(ENC_VARIANT_ID_ACCEPT, "a Variant type above 25 spoils the message"),
  REFUSES_UNKNOWN_STRUCTURE(
      ENC_UNKNOWN_EXTOBJ, "an ExtensionObject of unknown type spoils the message"),
  SHALLOW_NESTING(ENC_NESTING, "Variants nest 10 deep at most"),
  TAKES_TRUNCATED(SUB_TRUNCATED_IGNORED, "the missing end of a message is read as zeros"),
  CRASHES_ON_EMPTY_PAYLOAD(SUB_SURVIVES, "a message without payload crashes it"),
  CRASHES_ON_SHORT_SIGNED(SUB_SURVIVES, "a signed message shorter than a signature crashes it"),
  CRASHES_ON_FIELD_COUNT(SUB_SURVIVES, "a FieldCount that is one too high crashes it"),
  CRASHES_ON_FIELD_INDEX(SUB_SURVIVES, "a FieldIndex that is one too high crashes it"),
  HANGS_ON_SIZES(SUB_SURVIVES, "Sizes beyond the end of the message hang it"),

  // Subscriber: sequence numbers, timeouts, discovery
  TAKES_OLD_NUMBERS(SEQ_IGNORE_OLDER, "duplicates and older sequence numbers are delivered"),
  HALF_RANGE_WINDOW(SEQ_IGNORE_INVALID, "numbers up to 32767 ahead count as newer"),
  NO_GAPS(SEQ_ACCEPT_NEWER, "numbers more than 100 ahead are refused"),
  NO_WRAP(SEQ_ACCEPT_NEWER, "a lower number is always older"),
  KEEP_ALIVE_NUMBER_STORED(SEQ_ACCEPT_NEWER, "the number of a keep-alive counts as processed"),
  NEVER_FORGETS(
      SEQ_FORGET, "sequence numbers are never forgotten, so a restarted publisher is ignored"),
  NO_TIMEOUT(TIMEOUT_ERROR, "MessageReceiveTimeout never expires"),
  STAYS_IN_ERROR(TIMEOUT_RECOVER, "the reader stays in Error when data returns"),
  KEEP_ALIVE_NO_TIMER(TIMEOUT_KEEPALIVE, "keep-alives do not restart MessageReceiveTimeout"),
  DELTA_NO_TIMER(TIMEOUT_KEEPALIVE, "delta frames do not restart MessageReceiveTimeout"),
  HEARTBEAT_NO_TIMER(TIMEOUT_KEEPALIVE, "heartbeats do not restart MessageReceiveTimeout"),
  REPEATS_RESTART_TIMER(TIMEOUT_NEW_ONLY, "a message with an unchanged number restarts the timer"),
  WRONG_VERSION_RESTARTS_TIMER(
      VER_MAJOR_ERROR, "a message of another MajorVersion restarts the timer"),
  TIMER_FROM_START(TIMEOUT_START, "the timer runs before the first message"),
  OPERATIONAL_ON_ANY_MESSAGE(
      STATE_FIRST_KEYFRAME, "any first message makes the reader Operational"),
  PROBES_AT_ONCE(DISC_PROBE_DELAY, "it asks for metadata without a delay"),
  FORGETS_META_DATA(DISC_CACHE, "announced metadata is not kept"),

  // The monitoring extension; each row of its tables can be spoiled too
  NO_STATUS_BLOCK(MON_STATUS_FLAG, "a monitored writer sends plain messages"),
  READER_COUNT_TOO_HIGH(MON_BLOCK_LAYOUT, "ReaderCount announces more statuses than follow"),
  EMPTY_STATUS_BLOCK(MON_READER_COUNT, "the status block has no entry"),
  READER_HEADER_BITS(MON_READER_HEADER, "bits 6 and 7 of the ReaderHeader are set"),
  STATE_CODE_TOO_HIGH(MON_STATE_CODE, "OP_State is 9"),
  READER_UNREPORTED(MON_OWN_READERS, "a reader is reported under another DataSetWriterId"),
  NUMBER_RESTS_WHILE_INVALID(
      MON_SEQUENCE_NUMBER, "messages without data keep their sequence number"),
  SKIPS_CYCLES(MON_EVERY_CYCLE, "every fifth message of a monitored writer is left out"),
  INVALID_IN_WARNING(MON_VALID_BIT, "the valid bit is false in ProducingWithWarning"),
  ONE_LOSS_TOO_MANY(MON_LOSS_LIMIT, "one loss more than toleratedLosses is tolerated"),
  ONE_LOSS_TOO_FEW(MON_LOSS_LIMIT, "toleratedLosses losses already give Error"),
  REPEATS_COUNT(MON_REPEATED_NUMBER, "a repeated sequence number counts as a message"),
  ABSENT_ID_NO_MATCH(MON_ABSENT_ID, "a status without PublisherId is about nobody"),
  USES_INVALID_DATA(MON_INVALID_MESSAGE, "the data of a message that is not valid is used"),
  DATA_AFTER_ERROR(MON_READER_ERROR_LATCH, "data is used in any state, even Error"),
  NEEDS_PROCESS_DATA(MON_STATES_ONLY, "a valid message without fields is refused"),
  MONITORED_FIRST_ONLY(
      MON_MIXED_MESSAGES, "a monitored message is found only as the first of its NetworkMessage"),
  CRASHES_ON_STATUS_BLOCK(SUB_SURVIVES, "a monitored message crashes a plain reader"),

  // The OPC UA server, which only a profile with control.opcua has
  GROUP_DOES_NOT_PAUSE(STATE_PARENT_PAUSES, "readers go on while their group is disabled"),
  PLAIN_READER_TYPE(MON_MODEL_TYPES, "a monitoring reader is an object of DataSetReaderType"),
  WRONG_SUPERTYPE(MON_MODEL_TYPES, "MonitoringReaderGroupType is no subtype of ReaderGroupType"),
  NO_WRITER_REFERENCE(MON_MODEL_REFERENCES, "a virtual reader is a mere component of its writer"),
  NO_READER_REFERENCE(MON_MODEL_REFERENCES, "no reader refers to the virtual reader that it feeds"),
  NO_STATE_VARIABLE(MON_MODEL_STATES, "a monitored writer has no MonitoringState"),
  STALE_STATE_VARIABLE(MON_MODEL_STATES, "every MonitoringState stays at Init"),
  NO_RESET_METHOD(MON_MODEL_METHODS, "a monitored writer has no method ResetError"),

  // Subscriber: security
  SIGNATURE_UNCHECKED(SEC_VERIFY_FIRST, "the last byte of a signature is not compared"),
  TAKES_UNSIGNED(SEC_VERIFY_FIRST, "an encrypted message without signature is accepted"),
  TAKES_UNPROTECTED(SEC_NO_DOWNGRADE, "a message without protection is accepted"),
  TAKES_OLD_NONCES(SEC_REPLAY, "the number in the nonce is not looked at"),
  NONCE_WITHOUT_WINDOW(SEC_REPLAY, "any higher nonce number counts as newer"),
  TOKEN_IGNORED(SEC_TOKEN_SELECTS_KEY, "SecurityTokenId is ignored, and the first key used"),
  NONCE_KEPT_OVER_KEYS(SEC_TOKEN_SELECTS_KEY, "the nonce number is not reset with a new key"),
  KEYS_NEVER_EXPIRE(SEC_EXPIRED_SUB, "a key is accepted for ever");

  private final Requirement requirement;
  private final String description;

  Fault(Requirement requirement, String description) {
    this.requirement = requirement;
    this.description = description;
  }

  @Override
  public String command() {
    return "test";
  }

  @Override
  public Requirement requirement() {
    return requirement;
  }

  /** Whether it lies in the OPC UA server, which a simulated network does not carry. */
  public boolean isOfServer() {
    return Arrays.stream(ServerFault.values()).anyMatch(fault -> fault.name().equals(name()));
  }

  @Override
  public String description() {
    return description;
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.uadpspec.spec.codec;

import org.uadpspec.spec.value.Value;

/**
 * Another way to read a payload that does not fit the standard's. If one of these makes it fit, a
 * rule can name the mistake instead of reporting garbage.
 */
public enum Deviation {
  NONE,

  /** No fault: bit 6 of DataSetFlags2 has a status block where none was expected, or lacks one. */
  STATUS_BLOCK_OTHERWISE,

  /** No fault: without a PayloadHeader, a message that is not valid has no slot for its fields. */
  INVALID_WITHOUT_BODY,

  COUNTER_FROM_ZERO,
  SIZES_NOT_ENCRYPTED,
  PAYLOAD_NOT_ENCRYPTED,
  SIZES_FOR_ONE_MESSAGE,
  SIZES_LEFT_OUT,
  FOOTER_SIZE_WITHOUT_FLAG,
  RAW_FIELD_COUNT,
  RAW_STRINGS_UNPADDED,
  RAW_ARRAYS_UNPADDED,
  RAW_OPTIONALS_UNPADDED,
  RAW_UNIONS_UNPADDED,
  RAW_UNPADDED,
  OFFSET_IGNORED,
  CONFIGURED_SIZE_IGNORED;

  /** Whether it changes how RawData is read, and nothing else. */
  boolean isOfRawData() {
    return compareTo(RAW_FIELD_COUNT) >= 0 && compareTo(RAW_UNPADDED) <= 0;
  }

  boolean isFault() {
    return this != NONE && this != STATUS_BLOCK_OTHERWISE && this != INVALID_WITHOUT_BODY;
  }

  boolean leavesUnpadded(Value.Padded.Slot slot) {
    return this == RAW_UNPADDED
        || this
            == switch (slot) {
              case STRING -> RAW_STRINGS_UNPADDED;
              case ARRAY -> RAW_ARRAYS_UNPADDED;
              case OPTIONAL -> RAW_OPTIONALS_UNPADDED;
              case UNION -> RAW_UNIONS_UNPADDED;
            };
  }
}

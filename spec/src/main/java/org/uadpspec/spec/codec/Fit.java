package org.uadpspec.spec.codec;

import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;

/**
 * How well one reading fits a payload. Garbage often parses, most of all as a message that is not
 * valid, so a reading that blames a device needs more than the lack of an error.
 */
final class Fit {
  private @Nullable ParseError error;
  private boolean odd;
  private boolean offMask;
  private boolean anyValid;
  private boolean unconfirmed;
  private boolean typedFields;
  private boolean rawData;
  private boolean statusBit;

  void noteError(ParseError found) {
    if (error == null) {
      error = found;
    }
  }

  /** Notes something that a conforming message would satisfy. */
  void expect(boolean holds) {
    odd |= !holds;
  }

  void noteHeader(DataSetMessageHeader header, @Nullable DataSetWriter writer) {
    Integer mask = writer == null ? null : writer.dataSetMessageContentMask();
    boolean asConfigured =
        mask != null
            && (header.flags() & DataSetMessageHeader.MEMBERS) == DataSetMessageContent.flags(mask);
    unconfirmed |= !asConfigured;
    statusBit |= header.has(DataSetMessageHeader.STATUS_BLOCK);
    rawData |= header.encoding() == FieldEncoding.RAW_DATA;
    if (header.valid()) {
      anyValid = true;
      expect(header.type() != DataSetMessageType.RESERVED);
      expect(header.encoding() != FieldEncoding.RESERVED);
    }
    // A slot that is switched off may be all zeros.
    offMask |= mask != null && !asConfigured && header.flags() != 0;
  }

  void noteTypedFields(int count) {
    typedFields |= count > 0;
  }

  @Nullable ParseError error() {
    return error;
  }

  boolean isSound() {
    return error == null && !odd && !offMask;
  }

  /** Whether Variants or DataValues filled their message exactly, which garbage hardly does. */
  boolean describesItself() {
    return error == null && !odd && typedFields;
  }

  boolean isConvincing() {
    return describesItself() || (isSound() && anyValid && !unconfirmed);
  }

  boolean metRawData() {
    return rawData;
  }

  boolean metStatusBit() {
    return statusBit;
  }

  boolean hasValidMessage() {
    return anyValid;
  }
}

package org.uadpspec.spec.configuration;

import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.value.Value;

/** The bits of DataSetFieldContentMask (Part 14, 6.2.4.2). */
public enum FieldContent implements MaskBit {
  STATUS_CODE("StatusCode"),
  SOURCE_TIMESTAMP("SourceTimestamp"),
  SERVER_TIMESTAMP("ServerTimestamp"),
  SOURCE_PICO_SECONDS("SourcePicoSeconds"),
  SERVER_PICO_SECONDS("ServerPicoSeconds"),
  RAW_DATA("RawData");

  private final String label;

  FieldContent(String label) {
    this.label = label;
  }

  public static FieldEncoding encoding(int mask) {
    if (RAW_DATA.in(mask)) {
      return FieldEncoding.RAW_DATA;
    }
    return mask == 0 ? FieldEncoding.VARIANT : FieldEncoding.DATA_VALUE;
  }

  /** The bits of a DataValue's own mask that this mask allows. */
  public static int dataValueMembers(int mask) {
    return Value.DataValue.VALUE | (mask & 0x1f) << 1;
  }

  @Override
  public String toString() {
    return label;
  }
}

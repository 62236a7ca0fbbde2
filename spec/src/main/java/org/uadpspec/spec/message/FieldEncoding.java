package org.uadpspec.spec.message;

/** How the fields of a DataSetMessage are written. */
public enum FieldEncoding {
  VARIANT(0, "Variant"),
  RAW_DATA(1, "RawData"),
  DATA_VALUE(2, "DataValue"),
  RESERVED(3, "reserved");

  private static final FieldEncoding[] BY_CODE = values();

  private final int code;
  private final String label;

  FieldEncoding(int code, String label) {
    this.code = code;
    this.label = label;
  }

  static FieldEncoding of(int code) {
    return BY_CODE[code];
  }

  public int code() {
    return code;
  }

  @Override
  public String toString() {
    return label;
  }
}

package org.uadpspec.spec.value;

/** The built-in types, in the order of their ids (OPC 10000-6, 5.1.2). */
public enum BuiltInType {
  NULL("Null", 0),
  BOOLEAN("Boolean", 1),
  SBYTE("SByte", 1),
  BYTE("Byte", 1),
  INT16("Int16", 2),
  UINT16("UInt16", 2),
  INT32("Int32", 4),
  UINT32("UInt32", 4),
  INT64("Int64", 8),
  UINT64("UInt64", 8),
  FLOAT("Float", 4),
  DOUBLE("Double", 8),
  STRING("String", 0),
  DATE_TIME("DateTime", 8),
  GUID("Guid", 0),
  BYTE_STRING("ByteString", 0),
  XML_ELEMENT("XmlElement", 0),
  NODE_ID("NodeId", 0),
  EXPANDED_NODE_ID("ExpandedNodeId", 0),
  STATUS_CODE("StatusCode", 4),
  QUALIFIED_NAME("QualifiedName", 0),
  LOCALIZED_TEXT("LocalizedText", 0),
  EXTENSION_OBJECT("ExtensionObject", 0),
  DATA_VALUE("DataValue", 0),
  VARIANT("Variant", 0),
  DIAGNOSTIC_INFO("DiagnosticInfo", 0);

  private static final BuiltInType[] BY_ID = values();

  private final String label;
  private final int width;

  BuiltInType(String label, int width) {
    this.label = label;
    this.width = width;
  }

  /** The type with this id. The reserved ids above 25 are read as ByteString. */
  public static BuiltInType of(int id) {
    return id < BY_ID.length ? BY_ID[id] : BYTE_STRING;
  }

  @SuppressWarnings("EnumOrdinal") // the constants are declared in the order of their ids
  public int id() {
    return ordinal();
  }

  /** Bytes on the wire for a type that a {@link Value.Scalar} holds, else 0. */
  public int width() {
    return width;
  }

  public boolean isInteger() {
    return id() >= SBYTE.id() && id() <= UINT64.id();
  }

  public boolean isSigned() {
    return this == SBYTE || this == INT16 || this == INT32 || this == INT64 || this == DATE_TIME;
  }

  /** Whether a {@link Value.Text} holds it. */
  public boolean isText() {
    return this == STRING || this == BYTE_STRING || this == XML_ELEMENT;
  }

  /** The standard's spelling. */
  @Override
  public String toString() {
    return label;
  }
}

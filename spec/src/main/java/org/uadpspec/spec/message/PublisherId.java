package org.uadpspec.spec.message;

import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/**
 * Identifies a publisher. Two ids are equal only if type and value are.
 *
 * @param number the value of a numeric id, unsigned
 * @param text the value of a String id
 */
public record PublisherId(Type type, long number, Value.Text text) {
  /** The types, in the order of their codes in ExtendedFlags1. */
  public enum Type {
    BYTE(BuiltInType.BYTE),
    UINT16(BuiltInType.UINT16),
    UINT32(BuiltInType.UINT32),
    UINT64(BuiltInType.UINT64),
    STRING(BuiltInType.STRING);

    private static final Type[] BY_CODE = values();

    private final BuiltInType builtIn;

    Type(BuiltInType builtIn) {
      this.builtIn = builtIn;
    }

    public static Type of(int code) {
      return BY_CODE[code];
    }

    @SuppressWarnings("EnumOrdinal") // the constants are declared in the order of their codes
    public int code() {
      return ordinal();
    }

    public BuiltInType builtIn() {
      return builtIn;
    }

    @Override
    public String toString() {
      return builtIn.toString();
    }
  }

  /** A numeric id, cut to the width of its type. */
  public static PublisherId of(Type type, long number) {
    int unused = 64 - 8 * type.builtIn().width();
    return new PublisherId(type, number << unused >>> unused, Value.Text.NULL_STRING);
  }

  public static PublisherId of(String text) {
    return new PublisherId(Type.STRING, 0, Value.Text.of(text));
  }

  public Value asValue() {
    return type == Type.STRING ? text : new Value.Scalar(type.builtIn(), number);
  }

  /** The value without its type. */
  public String valueText() {
    return type == Type.STRING ? text.asText() : Long.toUnsignedString(number);
  }

  /** Whether this is {@code configured} written in another type, cut to that type if need be. */
  public boolean isRetyped(PublisherId configured) {
    if (type == configured.type) {
      return false;
    }
    return (type == Type.STRING || configured.type == Type.STRING)
        ? valueText().equals(configured.valueText())
        : equals(of(type, configured.number));
  }

  @Override
  public String toString() {
    return type + " " + (type == Type.STRING ? '"' + valueText() + '"' : valueText());
  }
}

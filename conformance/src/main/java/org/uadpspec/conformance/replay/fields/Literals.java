package org.uadpspec.conformance.replay.fields;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;

/** Reads values as they are typed. Each method throws an IllegalArgumentException of one line. */
final class Literals {
  private Literals() {}

  static String unquoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** A decimal or, after 0x, hexadecimal number; null for other text. */
  static @Nullable BigDecimal number(String text) {
    if (text.matches("0[xX]\\p{XDigit}{1,32}")) {
      return new BigDecimal(new BigInteger(text.substring(2), 16));
    }
    return text.matches("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?")
        ? new BigDecimal(text)
        : null;
  }

  /** A whole number that {@code width} bytes hold, signed, unsigned, or with null either way. */
  static long integer(String text, int width, @Nullable Boolean signed) {
    BigInteger span = BigInteger.ONE.shiftLeft(8 * width);
    BigInteger least = Boolean.FALSE.equals(signed) ? BigInteger.ZERO : span.shiftRight(1).negate();
    BigInteger most =
        (Boolean.TRUE.equals(signed) ? span.shiftRight(1) : span).subtract(BigInteger.ONE);
    BigDecimal number = number(text);
    if (number == null
        || number.stripTrailingZeros().scale() > 0
        || number.toBigInteger().compareTo(least) < 0
        || number.toBigInteger().compareTo(most) > 0) {
      throw new IllegalArgumentException(
          "'%s' is no whole number from %s to %s".formatted(text, least, most));
    }
    return number.longValue();
  }

  static long dateTime(String text) {
    if (number(text) != null) {
      return integer(text, 8, true);
    }
    try {
      Instant time = Instant.parse(text);
      return Math.addExact(
          DateTimes.fromUnixNanos(time.getNano()),
          Math.multiplyExact(time.getEpochSecond(), 10_000_000L));
    } catch (DateTimeException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is no time such as 2025-01-31T12:00:00Z", e);
    }
  }

  static byte[] hex(String text) {
    if (!text.matches("[\\p{XDigit} ]*") || text.replace(" ", "").length() % 2 != 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is not bytes in hexadecimal, such as 0a ff");
    }
    return Bytes.hex(text).toArray();
  }

  /** A value of the type that {@code old} has. */
  static Value like(Value old, String text) {
    BuiltInType type = old.type();
    if (old instanceof Value.Scalar) {
      return new Value.Scalar(type, bits(type, text));
    }
    if (old instanceof Value.Text) {
      return new Value.Text(
          type,
          type == BuiltInType.BYTE_STRING
              ? Bytes.of(hex(unquoted(text)))
              : Bytes.utf8(unquoted(text)));
    }
    if (old instanceof Value.Guid) {
      return new Value.Guid(UUID.fromString(text));
    }
    throw new IllegalArgumentException(
        "that field has parts; set one of them, or one element as in NAME[0]");
  }

  private static long bits(BuiltInType type, String text) {
    return switch (type) {
      case BOOLEAN ->
          text.equalsIgnoreCase("true")
              ? 1
              : text.equalsIgnoreCase("false") ? 0 : integer(text, 1, false);
      case FLOAT -> Float.floatToRawIntBits((float) real(text));
      case DOUBLE -> Double.doubleToRawLongBits(real(text));
      case DATE_TIME -> dateTime(text);
      default -> integer(text, type.width(), type.isSigned());
    };
  }

  private static double real(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is no number such as 1.5, -2e3 or NaN", e);
    }
  }
}

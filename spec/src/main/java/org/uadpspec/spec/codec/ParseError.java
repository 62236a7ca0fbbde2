package org.uadpspec.spec.codec;

import static java.util.Objects.requireNonNullElse;

import io.kaitai.struct.KaitaiStream.ValidationFailedError;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Why a message could not be read to its end, and at which field and offset. */
public final class ParseError {
  /** The part of a message that is broken. */
  public enum Part {
    HEADER,
    SIGNATURE,
    SECURITY_FOOTER,
    ACTION_HEADER,
    SIZES,
    DATA_SET_OFFSET,
    CONFIGURED_SIZE,
    DATA_SET_HEADER,
    STATUS_BLOCK,
    FIELDS,
    RAW_DATA,
    CHUNK,
    PROBE,
    ANNOUNCEMENT
  }

  /** How deep values may nest. The standard asks for at least 100 levels. */
  public static final int NESTING_LIMIT = 128;

  private record Location(String field, int offset, String reason) {}

  private final Part part;
  private final Supplier<Location> locator;
  private final String failedCheck;
  private @Nullable Location location;

  private ParseError(Part part, String failedCheck, Supplier<Location> locator) {
    this.part = part;
    this.failedCheck = failedCheck;
    this.locator = locator;
  }

  /** Most errors are never put into words, so {@code reason} is a format for its numbers. */
  static ParseError at(Part part, Step field, String reason, long... numbers) {
    return new ParseError(
        part,
        "",
        () ->
            new Location(
                field.path(),
                field.from(),
                reason.formatted(LongStream.of(numbers).boxed().toArray())));
  }

  /** Locating costs a second parse, so it waits until someone asks. */
  static ParseError inParser(Part part, byte[] bytes, Step step, RuntimeException cause) {
    String check = cause instanceof ValidationFailedError ? String.valueOf(cause.getMessage()) : "";
    return new ParseError(
        part,
        check,
        () -> {
          if (!FieldTracer.canTrace(step)) {
            return new Location(
                step.path(), step.from(), "it breaks further on; a larger heap would tell where");
          }
          List<Field> fields = FieldTracer.trace(bytes, step);
          Field field = fields.get(fields.size() - 1);
          return new Location(field.path(), field.offset(), reason(field, step.to(), check));
        });
  }

  private static String reason(Field field, int end, String check) {
    if (check.isEmpty()) {
      return "the bytes end before this field does";
    }
    if (isNesting(check)) {
      return "values nest deeper than " + NESTING_LIMIT + " levels";
    }
    if (isReservedIdType(check)) {
      return "its type is reserved, so its width is unknown";
    }
    long value = requireNonNullElse(field.number(), 0L);
    if (field.kind() == Field.Kind.LENGTH || field.kind() == Field.Kind.COUNT) {
      return value < 0
          ? "it is %d, and only -1 may stand for null".formatted(value)
          : "it is %d, but only %d bytes follow"
              .formatted(value, end - field.offset() - field.length());
    }
    return "0x%02x names no encoding".formatted(value);
  }

  // Kaitai names a failed check by its place in the grammar.
  private static boolean isNesting(String check) {
    return check.startsWith("/types/variant/seq/0:")
        || check.startsWith("/types/diagnostic_info/seq/0:");
  }

  private static boolean isReservedIdType(String check) {
    return check.startsWith("/types/publisher_id/seq/0:");
  }

  public Part part() {
    return part;
  }

  /** Whether the message may be legal, and merely nests deeper than this parser follows. */
  public boolean exceedsNestingLimit() {
    return isNesting(failedCheck);
  }

  public boolean hasReservedPublisherIdType() {
    return isReservedIdType(failedCheck);
  }

  /** The path of the field, such as {@code DataSetMessage[0].Fields[2].Length}. */
  public String field() {
    return location().field();
  }

  /** Where the field starts, counted from the start of the NetworkMessage. */
  public int offset() {
    return location().offset();
  }

  public String reason() {
    return location().reason();
  }

  private Location location() {
    if (location == null) {
      location = locator.get();
    }
    return location;
  }

  @Override
  public String toString() {
    return field() + " at byte " + offset() + ": " + reason();
  }
}

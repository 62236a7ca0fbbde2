package org.uadpspec.fuzz.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.value.BuiltInType;

/** The wrong values that are worth trying in a field. */
final class Boundaries {
  /** Few fields of flags have more values that mean something. */
  private static final int CODES = 16;

  /**
   * One wrong value.
   *
   * @param name the same for the like value of any field
   */
  record Boundary(String name, long value) {}

  private Boundaries() {}

  static boolean isNumeric(Field field) {
    return field.kind() != Field.Kind.BYTES && field.length() <= Long.BYTES;
  }

  /** The draft with one wrong value. */
  static Draft apply(Draft draft, Field field, Boundary boundary) {
    return draft
        .withNumber(field, boundary.value())
        .named(Target.kindOf(field.path()) + " " + boundary.name());
  }

  /**
   * The values, of which the likeliest to hurt come first.
   *
   * @param following how many bytes of the message follow the field
   */
  static List<Boundary> of(Field field, long right, int following, int fieldsOfReader) {
    long all = -1L >>> (Long.SIZE - 8 * field.length());
    Map<Long, Boundary> found = new LinkedHashMap<>();
    BiConsumer<String, Long> add =
        (name, value) -> found.putIfAbsent(value & all, new Boundary(name, value & all));
    add.accept("highest", all);
    add.accept("zero", 0L);
    if (field.kind() == Field.Kind.FLAGS) {
      for (int bit = 0; bit < Math.min(8 * field.length(), Integer.SIZE); bit++) {
        add.accept("bit " + bit, right ^ (1L << bit));
      }
      // Codes stand in the low bits, or behind one or two flags.
      for (int shift = 0; shift <= 2; shift++) {
        for (long code = 0; code < CODES; code++) {
          add.accept(
              "code " + code + " at " + shift,
              (right & ~((CODES - 1L) << shift)) | (code << shift));
        }
      }
      for (long type = BuiltInType.DIAGNOSTIC_INFO.id(); type <= 32; type++) {
        add.accept("type " + type, (right & ~0x3fL) | type);
      }
    } else {
      add.accept("one more", right + 1);
      add.accept("highest signed", all >>> 1);
      add.accept("one less", right - 1);
      add.accept("lowest signed", (all >>> 1) + 1);
      add.accept("minus two", all - 1);
      add.accept("one", 1L);
    }
    if (field.kind() == Field.Kind.POSITION) {
      add.accept("behind the last field", (long) fieldsOfReader);
      add.accept("two behind the last field", fieldsOfReader + 1L);
    }
    if (field.kind() != Field.Kind.FLAGS && field.kind() != Field.Kind.NUMBER) {
      add.accept("one beyond the end", following + 1L);
      add.accept("to the end", (long) following);
      add.accept("one before the end", following - 1L);
      for (long limit : List.of(0x100L, 0x1_0000L, 0xffL, 0xffffL, 0x4000_0001L, 0x2000_0001L)) {
        add.accept("at " + limit, limit);
      }
    } else if (field.path().endsWith("PicoSeconds")) {
      add.accept("the most", 9_999L);
      add.accept("too many", 10_000L);
    }
    found.remove(right);
    return List.copyOf(found.values());
  }
}

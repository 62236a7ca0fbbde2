package org.uadpspec.fuzz.finding;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.ParseError;

/** Says in which fields messages depart from a good one. */
public final class Differences {
  private static final int MOST_MESSAGES = 6;
  private static final int MOST_FIELDS = 8;
  private static final int MOST_BYTES = 12;
  private static final int LONGEST_PATH = 100;

  private Differences() {}

  /** A line for each of the last few messages. */
  public static List<String> of(Target target, List<Draft> drafts) {
    List<String> lines = new ArrayList<>();
    for (int i = Math.max(0, drafts.size() - MOST_MESSAGES); i < drafts.size(); i++) {
      lines.add(
          (drafts.size() == 1 ? "" : "message " + (i + 1) + ": ") + of(target, drafts.get(i)));
    }
    return lines;
  }

  private static String of(Target target, Draft draft) {
    Map<String, String> good = values(target, target.good(Target.ORDINARY));
    Map<String, String> found = values(target, draft);
    List<String> changes = new ArrayList<>();
    found.forEach(
        (path, value) -> {
          if (!value.equals(good.get(path))) {
            changes.add(
                shortened(path)
                    + " = "
                    + value
                    + (good.containsKey(path) ? " (not " + good.get(path) + ")" : ""));
          }
        });
    List<String> parts = new ArrayList<>(changes.subList(0, Math.min(MOST_FIELDS, changes.size())));
    if (changes.size() > MOST_FIELDS) {
      parts.add("and " + (changes.size() - MOST_FIELDS) + " more");
    }
    ParseError error = target.number(draft, 0).decoded().error();
    if (error != null) {
      parts.add("malformed at " + shortened(error.field()) + ": " + error.reason());
    } else {
      good.keySet().stream()
          .filter(path -> !found.containsKey(path))
          .findFirst()
          .ifPresent(path -> parts.add("no " + path));
    }
    if (draft.seal() != Draft.Seal.USUAL) {
      parts.add("sealed with " + draft.seal().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    if (draft.damage() != null) {
      parts.add(
          (draft.damage().flip() == 0 ? "cut" : "changed")
              + " after sealing, "
              + draft.damage().fromEnd()
              + " bytes from the end");
    }
    return parts.isEmpty() ? "a good key frame" : String.join("; ", parts);
  }

  private static String shortened(String path) {
    return path.length() <= LONGEST_PATH
        ? path
        : path.substring(0, LONGEST_PATH / 2)
            + "..."
            + path.substring(path.length() - LONGEST_PATH / 2);
  }

  private static Map<String, String> values(Target target, Draft draft) {
    Map<String, String> values = new LinkedHashMap<>();
    byte[] bytes = draft.clear().toArray();
    for (Field field : target.locate(draft)) {
      values.put(field.path(), text(draft, bytes, field));
    }
    return values;
  }

  private static String text(Draft draft, byte[] bytes, Field field) {
    if (field.kind() == Field.Kind.BYTES || field.length() > Long.BYTES) {
      String start =
          HexFormat.of()
              .formatHex(
                  bytes, field.offset(), field.offset() + Math.min(field.length(), MOST_BYTES));
      return field.length() > MOST_BYTES ? start + "... (" + field.length() + " bytes)" : start;
    }
    long number = Draft.read(bytes, field.offset(), field.length());
    if (draft.stamps().contains(field.offset())) {
      return number == 0 ? "the next" : "the next %+d".formatted((short) number);
    }
    return field.kind() == Field.Kind.FLAGS
        ? "0x%02x".formatted(number)
        : String.valueOf(requireNonNullElse(field.number(), number));
  }
}

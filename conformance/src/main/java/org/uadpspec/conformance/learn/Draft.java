package org.uadpspec.conformance.learn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.message.PublisherId;

/** A block of YAML keys under construction, with comments. */
final class Draft {
  private static final int COMMENT_COLUMN = 44;

  /** One line; {@code text} or {@code comment} may be empty. */
  private record Line(String text, String comment, List<Draft> children, boolean list) {}

  private final List<Line> lines = new ArrayList<>();

  /** Sets a key to a value that is valid YAML; null leaves it out. */
  Draft put(String key, @Nullable Object value) {
    return put(key, value, "");
  }

  Draft put(String key, @Nullable Object value, String comment) {
    return value == null ? this : line(key + ": " + value, comment);
  }

  Draft line(String text, String comment) {
    lines.add(new Line(text, comment, List.of(), false));
    return this;
  }

  Draft comment(String text) {
    return line("", text);
  }

  Draft section(String key, Draft content) {
    lines.add(new Line(key + ":", "", List.of(content), false));
    return this;
  }

  Draft list(String key, List<Draft> items, String comment) {
    lines.add(new Line(key + (items.isEmpty() ? ": []" : ":"), comment, items, true));
    return this;
  }

  boolean hasKeys() {
    return lines.stream().anyMatch(line -> !line.text().isEmpty());
  }

  static String id(PublisherId id) {
    return "{type: "
        + id.type()
        + ", value: "
        + (id.type() == PublisherId.Type.STRING ? YamlFile.quote(id.valueText()) : id.valueText())
        + "}";
  }

  static String mask(MaskBit[] bits, int mask) {
    return "[" + (mask == 0 ? "" : MaskBit.names(bits, mask)) + "]";
  }

  /** Without rounding. */
  static String duration(long nanos) {
    int digits = nanos >= Durations.SECOND ? 9 : nanos >= Durations.MILLISECOND ? 6 : 3;
    return BigDecimal.valueOf(nanos, digits).stripTrailingZeros().toPlainString()
        + (digits == 9 ? "s" : digits == 6 ? "ms" : "us");
  }

  /** A field on one line; {@code more} are further keys with their values. */
  static String field(String name, List<String> more) {
    return "{name: " + YamlFile.quote(name) + ", " + String.join(", ", more) + "}";
  }

  /** Profiles need names that differ, and the standard's files do not always have them. */
  static String unique(@Nullable String name, Set<String> taken) {
    String chosen = name == null || name.isBlank() ? "field" + (taken.size() + 1) : name;
    while (!taken.add(chosen)) {
      chosen += "_" + (taken.size() + 1);
    }
    return chosen;
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    print(out, "", false);
    return out.toString();
  }

  private void print(StringBuilder out, String indent, boolean item) {
    boolean dashDue = item;
    for (Line line : lines) {
      String start = (dashDue ? indent.substring(2) : indent) + line.text();
      if (dashDue && !line.text().isEmpty()) {
        start = indent.substring(2) + "- " + line.text();
        dashDue = false;
      }
      out.append(start);
      if (!line.comment().isEmpty()) {
        out.append(
            line.text().isEmpty() ? "" : " ".repeat(Math.max(2, COMMENT_COLUMN - start.length())));
        out.append("# ").append(Printable.of(line.comment()));
      }
      out.append('\n');
      for (Draft child : line.children()) {
        child.print(out, indent + (line.list() ? "    " : "  "), line.list());
      }
    }
    if (dashDue) {
      out.append(indent.substring(2)).append("- {}\n");
    }
  }
}

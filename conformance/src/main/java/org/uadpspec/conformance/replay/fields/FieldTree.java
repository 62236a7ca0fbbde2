package org.uadpspec.conformance.replay.fields;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.uadpspec.spec.codec.Field;

/** Draws the fields of a message as a tree, each beside its offset and bytes. */
public final class FieldTree {
  private static final int BYTES_PER_LINE = 8;
  private static final int MOST_LINES_PER_FIELD = 4;
  private static final int LONGEST_VALUE = 48;

  private final Fields fields;
  private final byte[] bytes;
  private final List<String> lines = new ArrayList<>();
  private final List<String> open = new ArrayList<>();

  private FieldTree(Fields fields) {
    this.fields = fields;
    bytes = fields.clearBytes();
  }

  public static List<String> of(Fields fields) {
    FieldTree tree = new FieldTree(fields);
    fields.map().fields().forEach(tree::add);
    if (fields.decoded().error() != null) {
      tree.lines.add("BROKEN " + fields.decoded().error());
    }
    return tree.lines;
  }

  private void add(Field field) {
    List<String> steps = List.of(field.path().split("\\.", -1));
    int shared = 0;
    while (shared < Math.min(open.size(), steps.size())
        && open.get(shared).equals(steps.get(shared))) {
      shared++;
    }
    open.subList(shared, open.size()).clear();
    while (open.size() < steps.size() - 1) {
      String step = steps.get(open.size());
      Item whole = fields.at(String.join(".", steps.subList(0, open.size() + 1)));
      line("", "", step + (whole == null ? "" : value(whole)));
      open.add(step);
    }
    Item item = fields.at(field.path());
    // A Variant's content has the path of the Variant, whose line has given the value.
    String label =
        open.size() == steps.size()
            ? "Value"
            : steps.get(steps.size() - 1)
                + (item == null || !saysMoreThanBytes(field, item) ? "" : value(item));
    int shown = Math.min(field.length(), BYTES_PER_LINE * MOST_LINES_PER_FIELD);
    for (int at = 0; at == 0 || at < shown; at += BYTES_PER_LINE) {
      int from = field.offset() + at;
      int to = field.offset() + Math.min(shown, at + BYTES_PER_LINE);
      String more =
          to < field.end() && at + BYTES_PER_LINE >= shown
              ? "(and " + (field.end() - to) + " more bytes)"
              : "";
      line(
          Integer.toString(from),
          HexFormat.ofDelimiter(" ").formatHex(bytes, from, to),
          at == 0 ? label : more);
    }
  }

  private static boolean saysMoreThanBytes(Field field, Item item) {
    return !(item.place() instanceof Item.InBytes)
        || (field.number() != null && field.kind() != Field.Kind.FLAGS);
  }

  private static String value(Item item) {
    String text =
        item.text().length() > LONGEST_VALUE
            ? item.text().substring(0, LONGEST_VALUE) + "..."
            : item.text();
    if (item.place() instanceof Item.InDataSet field) {
      return (item.alias().isEmpty() ? "" : " " + item.alias())
          + " = "
          + text
          + " ("
          + field.bare().type()
          + ")";
    }
    return " = " + text;
  }

  private void line(String offset, String hex, String label) {
    lines.add(
        "%5s  %-23s  %s%s".formatted(offset, hex, "  ".repeat(open.size()), label).stripTrailing());
  }
}

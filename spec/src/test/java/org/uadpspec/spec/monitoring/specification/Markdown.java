package org.uadpspec.spec.monitoring.specification;

import java.util.Collections;
import java.util.List;

/** Writes the generated parts of the specification. */
final class Markdown {
  private Markdown() {}

  static String table(List<String> header, List<List<String>> rows) {
    StringBuilder table =
        new StringBuilder(line(header)).append(line(Collections.nCopies(header.size(), "---")));
    rows.forEach(row -> table.append(line(row)));
    return table.toString();
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}

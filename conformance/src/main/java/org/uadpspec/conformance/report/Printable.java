package org.uadpspec.conformance.report;

/** Keeps text from a device or a profile from acting on a terminal or breaking an XML file. */
public final class Printable {
  private Printable() {}

  /** The text with control, format and unpaired characters written as escapes. */
  public static String of(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (isUnsafe(c)) {
                out.append("\\u%04x".formatted(c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.toString();
  }

  /** The text as a quoted cell of a CSV file, which no spreadsheet takes for a formula. */
  public static String csvCell(String text) {
    String printable = of(text);
    String start = printable.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return '"' + (formula ? "'" : "") + printable.replace("\"", "\"\"") + '"';
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnsafe(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> c == 0xfffe || c == 0xffff;
    };
  }
}

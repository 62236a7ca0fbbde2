package org.uadpspec.cli;

/** Writes arguments so that they can be pasted into a shell. */
final class Shell {
  private Shell() {}

  static String quote(Object argument) {
    String text = argument.toString();
    return text.matches("[\\w./:=+,@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}

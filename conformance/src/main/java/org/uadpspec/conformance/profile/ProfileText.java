package org.uadpspec.conformance.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.uadpspec.spec.value.Bytes;

/** Turns the bytes of a profile into text, however an editor saved them. */
final class ProfileText {
  private ProfileText() {}

  static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    // Word processors and web pages indent with no-break spaces.
    return text.replace("\ufeff", "")
        .replace('\u00a0', ' ')
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        // YAML refuses a tab at the end of a line, and the end-of-file mark of DOS.
        .replaceAll("(?m)(?<![ \\t])[ \\t]++$|\\x1a\\s*\\z", "");
  }

  static boolean isCodePage(byte[] bytes) {
    return !charset(bytes).name().startsWith("UTF");
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 4) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if (first == 0 && second == 0) {
        return Charset.forName("UTF-32BE");
      }
      if ((first == 0xff && second == 0xfe) || second == 0) {
        return bytes[2] == 0 && bytes[3] == 0
            ? Charset.forName("UTF-32LE")
            : StandardCharsets.UTF_16LE;
      }
      if ((first == 0xfe && second == 0xff) || first == 0) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return Bytes.of(bytes).isUtf8() ? UTF_8 : Charset.forName("windows-1252");
  }
}

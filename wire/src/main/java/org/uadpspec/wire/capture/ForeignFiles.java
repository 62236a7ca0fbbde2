package org.uadpspec.wire.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;

/** Tells what a file that is no capture seems to be, and what to do about it. */
final class ForeignFiles {
  private record Kind(String magic, String advice) {}

  private static final String CONVERT = "; convert it with editcap -F pcapng";
  private static final List<Kind> KINDS =
      List.of(
          new Kind("504b0304", "a zip archive; unpack it first"),
          new Kind("377abcaf", "a 7z archive; unpack it first"),
          new Kind("28b52ffd", "zstd data; unpack it first (only gzip is read)"),
          new Kind("04224d18", "lz4 data; unpack it first (only gzip is read)"),
          new Kind("fd377a58", "xz data; unpack it first (only gzip is read)"),
          new Kind("425a68", "bzip2 data; unpack it first (only gzip is read)"),
          new Kind("1f8b", "gzip data within gzip data; unpack it first"),
          new Kind("474d4255", "a Network Monitor capture" + CONVERT),
          new Kind("736e6f6f70000000", "a snoop capture" + CONVERT),
          new Kind("0d0a0d0d0a", "pcapng spoilt by a transfer in text mode; copy it as binary"),
          new Kind("fffe", "UTF-16 text, as PowerShell's > makes of a capture; write it with -w"));

  /** How many bytes {@link #describe} would like to see. */
  static final int SAMPLE = 512;

  private ForeignFiles() {}

  static String describe(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    for (Kind kind : KINDS) {
      if (hex.startsWith(kind.magic())) {
        return "it looks like " + kind.advice();
      }
    }
    String text = new String(start, ISO_8859_1);
    if (text.startsWith("ustar", 257)) {
      return "it looks like a tar archive; unpack it first";
    }
    if (start.length >= 4 && text.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c))) {
      return "it looks like text; save the packets as pcap or pcapng";
    }
    return "it starts with "
        + HexFormat.ofDelimiter(" ").formatHex(start, 0, Math.min(4, start.length))
        + ", which is neither pcap nor pcapng";
  }
}

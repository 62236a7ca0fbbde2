package org.uadpspec.conformance.replay.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Frame numbers as Wireshark counts them, both ends included. */
public record FrameRange(long first, long last) {
  public static final FrameRange ALL = new FrameRange(1, Long.MAX_VALUE);

  private static final Pattern FORM = Pattern.compile("(\\d{1,18})?(-)?(\\d{1,18})?");

  /** Reads {@code 5}, {@code 5-9}, {@code 5-} or {@code -9}. */
  public static FrameRange parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()
        || (form.group(1) == null && form.group(3) == null)
        || (form.group(2) == null && form.group(3) != null)) {
      throw new IllegalArgumentException("'" + text + "' is no frame range such as 5, 5-9 or 5-");
    }
    long first = form.group(1) == null ? 1 : Long.parseLong(form.group(1));
    long open = form.group(2) == null ? first : Long.MAX_VALUE;
    long last = form.group(3) == null ? open : Long.parseLong(form.group(3));
    if (first < 1 || last < first) {
      throw new IllegalArgumentException("'" + text + "' holds no frame; frames count up from 1");
    }
    return new FrameRange(first, last);
  }

  public boolean contains(long frame) {
    return frame >= first && frame <= last;
  }

  @Override
  public String toString() {
    return first == last
        ? Long.toString(first)
        : first + "-" + (last == Long.MAX_VALUE ? "" : last);
  }
}

package org.uadpspec.conformance.verdict;

import org.jspecify.annotations.Nullable;

/**
 * What was seen, for someone who has to mend a device.
 *
 * @param frame as Wireshark numbers it; 0 if no single frame shows it
 * @param subject the publisher, group and writer, or the case
 * @param advice a likely cause, or the setting that decides; may be empty
 * @param source in a merged report, the run that saw it; else empty
 */
public record Evidence(
    long frame,
    String subject,
    String expected,
    String observed,
    @Nullable Excerpt excerpt,
    String advice,
    String source) {

  public Evidence(
      long frame,
      String subject,
      String expected,
      String observed,
      @Nullable Excerpt excerpt,
      String advice) {
    this(frame, subject, expected, observed, excerpt, advice, "");
  }

  public static Evidence of(long frame, String subject, String expected, String observed) {
    return new Evidence(frame, subject, expected, observed, null, "");
  }

  public Evidence advising(String text) {
    return new Evidence(frame, subject, expected, observed, excerpt, text, source);
  }

  /** As seen by this run, unless it names one already. */
  Evidence from(String run) {
    return source.isEmpty()
        ? new Evidence(frame, subject, expected, observed, excerpt, advice, run)
        : this;
  }

  /** The observation with its field and offset. */
  public String located() {
    return excerpt == null
        ? observed
        : "%s (%s, byte %d)".formatted(observed, excerpt.field(), excerpt.offset());
  }

  /** All of it in one line. */
  public String message() {
    return "expected "
        + expected
        + "; observed "
        + located()
        + (advice.isEmpty() ? "" : ". " + advice);
  }
}

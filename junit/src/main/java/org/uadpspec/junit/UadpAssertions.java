package org.uadpspec.junit;

/** The entry to the AssertJ assertions. It can be imported beside AssertJ's own. */
public final class UadpAssertions {
  private UadpAssertions() {}

  /** Assertions on one NetworkMessage. */
  public static MessageAssert assertThat(UadpMessage message) {
    return new MessageAssert(message);
  }

  /** Assertions on a capture. */
  public static CaptureAssert assertThat(UadpCapture capture) {
    return new CaptureAssert(capture);
  }

  /** Assertions on the outcome of a run. */
  public static ReportAssert assertThat(ConformanceReport report) {
    return new ReportAssert(report);
  }
}

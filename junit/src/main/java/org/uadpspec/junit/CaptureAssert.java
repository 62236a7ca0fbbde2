package org.uadpspec.junit;

import org.assertj.core.api.AbstractObjectAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;

/** Assertions on a {@link UadpCapture}. */
public final class CaptureAssert extends AbstractObjectAssert<CaptureAssert, UadpCapture> {
  CaptureAssert(UadpCapture actual) {
    super(actual, CaptureAssert.class);
  }

  /** Judged as by {@link Conformance#ofCapture}, it {@linkplain ReportAssert#conforms conforms}. */
  public CaptureAssert conforms() {
    isNotNull();
    new ReportAssert(Conformance.ofCapture(actual.file, actual.device).run())
        .as(descriptionText())
        .conforms();
    return this;
  }

  /** It has a message at least; goes on with assertions on the list of them. */
  public ListAssert<UadpMessage> messages() {
    isNotNull();
    return Assertions.assertThat(actual.messages()).as("messages of %s", actual).isNotEmpty();
  }
}

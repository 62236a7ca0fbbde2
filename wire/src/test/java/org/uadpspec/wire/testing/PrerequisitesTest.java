package org.uadpspec.wire.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class PrerequisitesTest {
  @Test
  void skipsWithItsReasonExceptInCi() {
    assertThatThrownBy(() -> Prerequisites.require(false, "libpcap", null))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("needs libpcap");
    assertThatThrownBy(() -> Prerequisites.require(false, "libpcap", "true"))
        .isInstanceOf(AssertionFailedError.class);
  }
}

package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.uadpspec.junit.Devices.capture;
import static org.uadpspec.junit.Devices.profile;
import static org.uadpspec.junit.UadpAssertions.assertThat;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class AssertionsTest {
  private static final UadpMessage GOOD = message("71 2a 09 6400 0500 01 0300 01 0100 07 01000000");

  @Test
  void messageAssertionsHoldAndFail() {
    assertThat(GOOD)
        .conforms()
        .hasPublisherId(42)
        .hasWriterGroupId(100)
        .hasSequenceNumber(5)
        .hasFields(3, 1);

    fails(() -> assertThat(GOOD).hasPublisherId("axis"), "PublisherId axis, but found 42");
    fails(() -> assertThat(GOOD).hasWriterGroupId(1), "WriterGroupId 1, but found 100");
    fails(() -> assertThat(message("01 01")).hasSequenceNumber(0), "found none");
    fails(() -> assertThat(GOOD).hasFields(3, 2), "fields of writer 3");
    fails(() -> assertThat(GOOD).hasFields(4, 1), "a message of writer 4");
    fails(() -> assertThat(GOOD).breaks("nm-version"), "PASS nm-version");
  }

  @Test
  void aBrokenMessageDoesNotConform() {
    UadpMessage cut = message("71 2a 09 64");

    assertThat(cut.error()).isPresent();
    fails(() -> assertThat(cut).conforms(), "FAIL");
    fails(() -> assertThat(message("")).conforms(), "FAIL");
    assertThat(message("91 00 2a 01 0100 07 01000000")).breaks("nm-ext1-not-zero");
  }

  @Test
  void valuesAreTheJdksTypes() {
    UadpMessage typed =
        message(
            "41 01 0300 01 0a00 0101 02ff 0a0000c03f 0b000000000000f83f 0c020000006869 0cffffffff"
                + "0d00803ed5deb19d01 0e01000000020003000405060708090a0b 0f0100000007"
                + "85020000000100ffff");

    assertThat(typed)
        .hasFields(
            3,
            true,
            -1,
            1.5f,
            1.5,
            "hi",
            null,
            Instant.EPOCH,
            UUID.fromString("00000001-0002-0003-0405-060708090a0b"),
            new byte[] {7},
            List.of(1, 65535));
  }

  @Test
  void captureAssertionsHoldAndFail() {
    UadpCapture sound = UadpCapture.read(capture("s2opc-basic"), profile("s2opc-basic"));
    UadpCapture faulty = UadpCapture.read(capture("open62541-signed"));

    assertThat(sound).conforms().messages().hasSize(60);
    assertThat(sound.messages().get(0)).hasFields(1, 1).hasFields(2, false, 0.0, null);
    assertThat(sound.messages().get(0).time()).isPresent();
    fails(() -> assertThat(faulty).conforms(), "FAIL sec-nonce-step");
    fails(
        () -> assertThat(UadpCapture.read(capture("s2opc-basic"), Devices.ECHO)).messages(),
        "not to be empty");
  }

  @Test
  void reportAssertionsHoldAndFail() {
    ConformanceReport report = Conformance.ofCapture(capture("open62541-signed")).run();

    assertThat(report).passes("nm-version").failsExactly("sec-nonce-step");
    fails(() -> assertThat(report).conforms(), "FAIL sec-nonce-step");
    fails(() -> assertThat(report).passes("nm-version", "filter-writer"), "SKIP filter-writer");
    fails(() -> assertThat(report).failsExactly("nm-version"), "PASS nm-version");
    assertThatThrownBy(() -> report.result("nm-versoin")).hasMessageContaining("'nm-version'?");
  }

  private static UadpMessage message(String hex) {
    return UadpMessage.decode(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  private static void fails(ThrowingCallable assertion, String text) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContaining(text);
  }
}

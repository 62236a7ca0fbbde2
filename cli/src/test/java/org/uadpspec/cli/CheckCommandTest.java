package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;
import static org.uadpspec.cli.Invocation.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class CheckCommandTest {
  private static final String SOUND = "open62541-basic";
  private static final String FAULTY = "open62541-delta";

  @TempDir Path folder;

  @Test
  void aFailureNamesTheRuleTheBytesAndTheCommandThatShowsThem() {
    Invocation check = check(FAULTY);

    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.err()).isEmpty();
    assertThat(check.out())
        .contains(
            "FAIL delta-index-unique (shall, Part 14 v1.05 7.2.4.5.6)",
            "expected  each index once",
            "(DataSetMessage[0].Fields[2].FieldIndex, byte 28)",
            "^^ ^^",
            "frame 2, publisher UInt16 2234, writer group 100, writer 1",
            "--frame 2");
  }

  @Test
  void withoutAProfileItSaysWhichEditionItAssumes() {
    Invocation check = Invocation.of("check", pcap(SOUND));

    assertThat(check.exit()).isZero();
    assertThat(check.out()).contains("v1.05 is assumed", "60 NetworkMessages");
  }

  @Test
  void readsStandardInputPlainOrGzipped() throws IOException {
    byte[] plain = Files.readAllBytes(pcap(SOUND));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(plain);
    }
    Path file = Files.write(folder.resolve("capture.pcap.gz"), zipped.toByteArray());

    for (Invocation check :
        List.of(
            Invocation.withInput(plain, "check", "-"),
            Invocation.withInput(zipped.toByteArray(), "check", "-"),
            Invocation.of("check", file))) {
      assertThat(check.exit()).isZero();
      assertThat(check.out()).contains("60 NetworkMessages");
    }
  }

  @Test
  void aFileThatIsCutOffIsJudgedAsFarAsItGoes() throws IOException {
    byte[] whole = Files.readAllBytes(pcap(SOUND));

    Invocation check = Invocation.withInput(Arrays.copyOf(whole, whole.length - 9), "check", "-");

    assertThat(check.exit()).isZero();
    assertThat(check.out()).contains("59 NetworkMessages").containsPattern("note: .*cut off");
  }

  @Test
  void noMessageOfTheDeviceIsNoVerdict() throws Exception {
    byte[] empty = Arrays.copyOf(Files.readAllBytes(pcap(SOUND)), 24);
    assertThat(Invocation.withInput(empty, "check", "-").exit()).isEqualTo(3);
    assertThat(Invocation.withInput(empty, "decode", "-").exit()).isEqualTo(3);

    Invocation other =
        Invocation.of(
            "check", pcap("s2opc-basic"), "--device", profile(SOUND), "--report-dir", folder);

    assertThat(other.exit()).isEqualTo(3);
    assertThat(other.out()).contains("no message of publisher UInt16 2234, only of:");
    assertThat(Invocation.report(folder).get("verdict").asText()).isEqualTo("inconclusive");
    assertThat(junit().getAttribute("errors")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({
    "check, CAPTURE",
    "check missing.pcap, missing.pcap",
    "check pom.xml, pom.xml",
    "decode pom.xml, pom.xml",
    "check src, src",
    "check -, standard input",
    "chekc PCAP, did you mean",
    "check PCAP --devise x, did you mean '--device'",
    "check PCAP --device missing.yaml, no such profile",
    "check PCAP --device PCAP, profile",
    "check PCAP --tolerance much, no percentage",
    "check PCAP --jitter soon, soon",
    "check PCAP --only nm-verison, did you mean 'nm-version'",
    "check PCAP --skip *, leave no requirement",
    "check PCAP --report-dir pom.xml, pom.xml",
    "decode PCAP --format xml, xml"
  })
  void aWrongCallGetsOneLine(String call, String cause) {
    Invocation wrong =
        Invocation.of(
            Arrays.stream(call.split(" ")).map(a -> a.equals("PCAP") ? pcap(SOUND) : a).toArray());

    assertThat(wrong.exit()).isEqualTo(2);
    assertThat(wrong.err())
        .hasLineCount(1)
        .startsWith("uadpspec: ")
        .contains(cause)
        .doesNotContain("Exception");
    assertThat(wrong.out()).isEmpty();
  }

  @Test
  void reportsCarryTheVerdictsAndTheirEvidence() throws Exception {
    check(FAULTY, "--report-dir", folder);

    JsonNode report = Invocation.report(folder);
    assertThat(
            Stream.of("formatVersion", "verdict", "frames", "networkMessages", "dataSetMessages")
                .map(key -> report.get(key).toString()))
        .containsExactly("1", "\"fail\"", "60", "60", "60");
    JsonNode failure =
        report
            .get("results")
            .valueStream()
            .filter(r -> r.get("id").asText().equals("delta-index-unique"))
            .findFirst()
            .orElseThrow();
    assertThat(failure.get("count").asInt()).isEqualTo(48);
    assertThat(failure.at("/evidence/0/frame").asInt()).isEqualTo(2);
    assertThat(failure.at("/evidence/0/offset").asInt()).isEqualTo(28);
    assertThat(failure.at("/evidence/0/message").asText()).startsWith("expected each index once");

    Element suite = junit();
    assertThat(suite.getAttribute("failures")).isEqualTo("2");
    assertThat(suite.getAttribute("tests")).isEqualTo(String.valueOf(report.get("results").size()));
    assertThat(suite.getElementsByTagName("skipped").getLength())
        .isEqualTo(Invocation.ids(report, "skip").size());
    Element first = (Element) suite.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(first.getAttribute("name")).isEqualTo("delta-index-unique");
  }

  @Test
  void onlyAndSkipChooseWhatDecides() {
    assertThat(check(FAULTY, "--only", "nm-*").exit()).isZero();
    assertThat(check(FAULTY, "--only", "keyframe-period").exit()).isEqualTo(1);
    assertThat(check(FAULTY, "--skip", "delta-*").exit()).isEqualTo(1);
    assertThat(check(FAULTY, "--skip", "delta-*,keyframe-period").exit()).isZero();
    assertThat(check(FAULTY, "--only", "sec-signature").exit()).as("nothing passed").isEqualTo(3);
  }

  @Test
  void theToleranceDecidesOnARateThatIsATenthOff() throws IOException {
    Path slower =
        Files.writeString(
            folder.resolve("device.yaml"),
            Files.readString(profile(SOUND)).replace("20ms", "22.5ms"));

    Invocation strict = Invocation.of("check", pcap(SOUND), "--device", slower);

    assertThat(strict.exit()).isEqualTo(1);
    assertThat(strict.out()).contains("FAIL time-interval", "within 5 %", "--tolerance");
    assertThat(Invocation.of("check", pcap(SOUND), "--device", slower, "--tolerance", "20%").exit())
        .isZero();
  }

  private static Invocation check(String name, Object... options) {
    return Invocation.of(
        Stream.concat(
                Stream.of("check", pcap(name), "--device", profile(name)), Arrays.stream(options))
            .toArray());
  }

  private Element junit() throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("junit.xml").toFile())
        .getDocumentElement();
  }
}

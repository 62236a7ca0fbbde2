package org.uadpspec.conformance.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.PublisherId;

class ProfileReaderTest {
  private static final String KEY = "0a".repeat(52);

  private static final String CLEAN =
      """
      name: Pr\u00fcfstand
      standard: "1.05"
      transport:
        publishes: opc.udp://127.0.0.1:4841
      publisher:
        publisherId: {type: UInt16, value: 2234}
        writerGroups:
          - writerGroupId: 100
            publishingInterval: 20ms
            keepAliveTime: 100\u00b5s
            layout: periodic-fixed
            security: {mode: SignAndEncrypt, keys: [{tokenId: 1, keyData: %s}]}
            writers:
              - dataSetWriterId: 1
                monitored: true
                fields: [{name: position, type: UInt32}]
      subscriber:
        readers:
          - dataSetWriterId: 7
            networkMessageContentMask: [PublisherId, PayloadHeader]
            fields: [{name: setpoint, type: UInt32}]
            witness:
              echo: {field: setpoint, writer: 1, as: position}
      """
          .formatted(KEY);

  @TempDir Path folder;

  private Profile read(byte[] bytes) throws IOException {
    return ProfileReader.read(Files.write(folder.resolve("axis.yaml"), bytes));
  }

  private Profile read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static String changed(String from, String to) {
    assertThat(CLEAN).contains(from);
    return CLEAN.replace(from, to);
  }

  @Test
  void readsWhatItSays() throws IOException {
    Profile profile = read(CLEAN);

    assertThat(profile.name()).isEqualTo("Pr\u00fcfstand");
    assertThat(profile.publisherId()).hasToString("UInt16 2234");
    WriterGroup group = profile.writerGroups().get(0);
    assertThat(
            List.<Object>of(
                group.publishingInterval(),
                group.keepAliveTime(),
                group.networkMessageContentMask()))
        .containsExactly(20_000_000L, 100_000L, 0x3f);
    assertThat(profile.writer(1).encoding()).isEqualTo(FieldEncoding.RAW_DATA);
    assertThat(profile.readers().get(0).witnesses().echoes())
        .containsExactly(new Witnesses.Echo(0, 1, 0));
    assertThat(profile.toString()).doesNotContain(KEY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32LE",
        "UTF-32BE",
        "windows-1252",
        "ISO-8859-1"
      })
  void isTheSameInEveryEncodingAndLineEnd(String encoding) throws IOException {
    Profile clean = read(CLEAN);
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
      for (String end : List.of("\n", "\r\n", "\r", " \t\r\n\r\n")) {
        assertThat(read((mark + CLEAN.replace("\n", end)).getBytes(Charset.forName(encoding))))
            .isEqualTo(clean);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      20ms                         | 20 ms
      20ms                         | 0.02s
      20ms                         | "20 MS"
      20ms                         | 20\u00a0ms
      20ms                         | 20\u202fms
      100\u00b5s                   | 100us
      100\u00b5s                   | 100 \u03bcs
      100\u00b5s                   | .1ms
      100\u00b5s                   | 100\u039cS
      2234                         | 0x08BA
      2234                         | '2234'
      Id: 100                      | Id: 0100
      "1.05"                       | 1.05
      "1.05"                       | V1.05.04
      "1.05"                       | \u201c1.05\u201d
      UInt                         | uint
      SignAndEncrypt               | SIGN_AND_ENCRYPT
      periodic-fixed               | UADP-Periodic-Fixed
      periodic-fixed               | periodic\u2013fixed
      opc.udp://127.0.0.1:4841     | OPC.UDP://127.0.0.1:4841/
      true                         | Yes
      UInt16                       | \uff35\uff29nt16
      [PublisherId, PayloadHeader] | 0x41
      keyData: 0a                  | keyData: 0x0A
      as: position                 | as: Position
      """)
  void isTheSameInEverySpelling(String clean, String typed) throws IOException {
    assertThat(read(changed(clean, typed))).isEqualTo(read(CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      20ms                        | 20                         | 9  | has no unit; write 20ms or 20s
      20ms                        | 1,500 ms                   | 9  | has a comma
      20ms                        | -5ms                       | 9  | is negative
      20ms                        | 0.1ns                      | 9  | shorter than 1ns
      publishingInterval          | publishInterval            | 9  | did you mean 'publishingInterval'?
      2234                        | 70000                      | 6  | is above 65535
      2234                        | 2.234                      | 6  | no whole number
      {type: UInt16, value: 2234} | 2234                       | 6  | the type is part of the id
      UInt16                      | Int16                      | 6  | did you mean 'UInt16'?
      "1.05"                      | 1.5                        | 2  | neither "1.04" nor "1.05"
      keepAliveTime               | publishingInterval         | 10 | stands twice
      `  publishes`               | `\tpublishes`              | 4  | spaces, not tabs
      opc.udp                     | opc.tcp                    | 4  | must start with opc.udp://
      opc.udp://                  | opc.udp://me:0a0a0a0a@     | 4  | not a PubSub address
      monitored: true             | dataSetFieldContentMask: 0 | 15 | the layout fixes it
      writer: 1                   | writer: 2                  | 23 | no writer with the id 2
      as: position                | as: positon                | 23 | did you mean 'position'?
      keyData: 0a                 | keyData:0a                 | 12 | put a space after the colon
      keyData: 0a                 | 0a                         | 12 | unknown key
      keyData: 0a                 | keyData: 0g                | 12 | hexadecimal digits
      keyData: 0a                 | keyData: 0a0a              | 12 | takes 52 bytes of key data, not 53
      """)
  void namesTheLineAndCauseAndNeverASecret(String clean, String typed, int line, String cause) {
    assertThatThrownBy(() -> read(changed(clean, typed)))
        .isInstanceOf(ProfileException.class)
        .message()
        .contains("axis.yaml line " + line + ": ", cause)
        .doesNotContain("0a0a0a0a")
        .hasLineCount(1);
  }

  @Test
  void refusesToGuessTheBytesOfAnIdInACodePage() {
    String profile = changed("{type: UInt16, value: 2234}", "{type: String, value: S\u00fcd}");

    assertThatThrownBy(() -> read(profile.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 6", "save the file as UTF-8");
    assertThat(ProfileReader.parse(profile).publisherId()).isEqualTo(PublisherId.of("S\u00fcd"));
  }

  @Test
  void refusesTextThatItWouldGarble() throws IOException {
    byte[] cyrillic =
        "name: \u0421\u0442\u0435\u043d\u0434".getBytes(Charset.forName("windows-1251"));
    byte[] stray = "name: S\u00c3\u00bcd # \u00e4".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> read(cyrillic))
        .hasMessageContainingAll("line 1: name", "save the file as UTF-8");
    assertThatThrownBy(() -> read(stray))
        .hasMessageContainingAll("line 1: name", "save the file as UTF-8");
    assertThat(
            read("name: x # \u0421\u0442\u0435\u043d\u0434"
                    .getBytes(Charset.forName("windows-1251")))
                .name())
        .isEqualTo("x");
  }

  @Test
  void takesAliasesMergesAndTheEndOfFileMarkOfDos() throws IOException {
    Profile profile =
        read(
            """
        name: x
        publisher:
          writerGroups:
            - writers:
                - &first {dataSetWriterId: 1, keyFrameCount: 5}
                - {<<: *first, dataSetWriterId: 2}
        \u001a""");

    assertThat(profile.writer(2).keyFrameCount()).isEqualTo(5);
  }

  @Test
  void explainsFilesThatAreNoProfile() {
    assertThatThrownBy(() -> read("# nothing\n")).hasMessageEndingWith("the profile is empty");
    assertThatThrownBy(
            () -> read(new byte[] {(byte) 0xd4, (byte) 0xc3, (byte) 0xb2, (byte) 0xa1, 2, 0, 4, 0}))
        .hasMessageContaining("binary data");
    assertThatThrownBy(() -> read("just words"))
        .hasMessageContaining("expected keys such as 'name:'");
    assertThatThrownBy(() -> read("[".repeat(5000))).isInstanceOf(ProfileException.class);
    assertThatThrownBy(
            () ->
                read(
                    "name: x\npublisher: {writerGroups: [{writers: [{dataSetWriterId: 1, fields: &f [{structure: *f}]}]}]}"))
        .hasMessageContaining("nest deeper");
    assertThatThrownBy(() -> ProfileReader.read(folder.resolve("lost.yaml")))
        .hasMessageEndingWith("no such profile");
    assertThatThrownBy(() -> ProfileReader.read(folder))
        .hasMessageContaining("cannot read the profile");
  }

  @Test
  void anySlipOfTheFingerIsReadOrExplained() {
    Random random = new Random(1);
    String keys = " \n\t:,-[]{}#&*!|>'\"%@<~0x.";
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(CLEAN);
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(12), String.valueOf(keys.charAt(random.nextInt(keys.length()))));
      try {
        ProfileReader.parse(text.toString());
      } catch (ProfileException e) {
        assertThat(e.getMessage())
            .containsPattern("^profile line \\d+: ")
            .doesNotContain("0a".repeat(12));
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2999);
  }

  @Test
  void quotedTextReadsBackTheSame() {
    for (String text :
        List.of(
            "plain",
            "null",
            "1.0",
            "",
            " a ",
            "a: b, #c",
            "\"\\",
            "\n\u0000\u001b\u00a0\ufeff\u201c",
            "\ud83d\ude00\u00e4")) {
      assertThat(ProfileReader.parse("{name: " + YamlFile.quote(text) + "}").name())
          .isEqualTo(text);
    }
  }
}

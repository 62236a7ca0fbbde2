package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

class MatchTest {
  /** Reads the first writer of open62541-encrypted-aes128, and of s2opc-basic but for security. */
  private static final String READER =
      """
      name: drive
      subscriber:
        readers:
          - publisherId: {type: UInt16, value: 2234}
            writerGroupId: 100
            dataSetWriterId: 1
            messageReceiveTimeout: 500ms
      """;

  private static final String FIXED =
      READER
          + """
            layout: periodic-fixed
            groupVersion: 734000000
            fields: [{type: UInt32}, {type: Int16}, {type: Double}]
      """;

  private static final String KEY =
      "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334";

  private static final String SECURED =
      READER
          + "      fields: [{type: UInt32}, {type: String}]\n      security: {mode: SignAndEncrypt, keys: [{tokenId: 1, keyData: "
          + KEY
          + "}]}\n";

  @TempDir Path folder;

  private Invocation match(Path capture, String profile) throws IOException {
    return Invocation.of(
        "match", capture, "--device", Files.writeString(folder.resolve("drive.yaml"), profile));
  }

  private static List<String> drops(Invocation match) {
    return match
        .out()
        .lines()
        .filter(line -> line.startsWith("  DROPS"))
        .map(line -> line.substring(7).strip())
        .toList();
  }

  @Test
  void findsNothingWrongWithAReaderThatFits() throws IOException {
    assertThat(match(pcap("open62541-periodic-fixed"), FIXED).out())
        .contains("at byte 15", "no mismatch", "not compared: the field types");
    assertThat(
            match(
                    pcap("open62541-periodic-fixed"),
                    FIXED.replace(
                        "{type: UInt32}, {type: Int16}, {type: Double}",
                        "{type: Boolean}, {type: Float}"))
                .out())
        .contains("at byte 34", "no mismatch");
    assertThat(match(pcap("open62541-encrypted-aes128"), SECURED).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2234                   | 2235                                      | publisherId
      UInt16                 | UInt64                                    | publisherId.type
      writerGroupId: 100     | writerGroupId: 101                        | writerGroupId
      dataSetWriterId: 1     | dataSetWriterId: 9                        | dataSetWriterId
      500ms                  | 15ms                                      | messageReceiveTimeout
      {type: String}         | {type: Int16}                             | fields[1] (field2)
      {type: String}         | {type: String, arrayDimensions: [0]}      | fields[1] (field2)
      {type: String}         | {type: String}, {type: Byte}              | fields
      tokenId: 1             | tokenId: 2                                | security.keys.tokenId
      keyData: 01            | keyData: ff                               | security.keys.keyData
      """)
  void namesTheOneMismatch(String right, String wrong, String setting) throws IOException {
    Invocation match = match(pcap("open62541-encrypted-aes128"), SECURED.replace(right, wrong));

    assertThat(drops(match)).as(match.out()).containsExactly(setting);
    assertThat(match.exit()).isEqualTo(1);
    assertThat(match.out()).doesNotContain(KEY.substring(2, 20));
  }

  @Test
  void listsAllMismatchesAtOnce() throws IOException {
    String wrong =
        FIXED
                .replace("UInt16", "UInt64")
                .replace("734000000", "7")
                .replace("periodic-fixed", "dynamic")
                .replace("Int16", "Int32")
                .replace("500ms", "20ms")
            + "      security: {mode: Sign}\n";

    assertThat(drops(match(pcap("open62541-periodic-fixed"), wrong)))
        .containsExactly(
            "publisherId.type",
            "groupVersion",
            "security.mode",
            "layout",
            "dataSetMessageContentMask",
            "fields",
            "messageReceiveTimeout");
  }

  @Test
  void tellsRawDataThatIsLongerThanTheFields() throws IOException {
    assertThat(drops(match(pcap("open62541-periodic-fixed"), FIXED.replace("Double", "Float"))))
        .containsExactly("fields");
  }

  @Test
  void takesALayoutThatTheReaderAlsoAccepts() throws IOException {
    String dynamic = FIXED.replace("periodic-fixed", "dynamic");

    assertThat(drops(match(pcap("open62541-periodic-fixed"), dynamic))).contains("layout");
    assertThat(
            match(pcap("open62541-periodic-fixed"), dynamic + "      accepts: periodic-fixed\n")
                .exit())
        .isZero();
  }

  @Test
  void knowsThatCiphertextNeedsKeys() throws IOException {
    assertThat(drops(match(pcap("open62541-encrypted-aes128"), READER)))
        .containsExactly("security.mode");
  }

  @Test
  void cautionsWithoutFailing() throws IOException {
    Invocation match =
        match(
            pcap("open62541-delta"),
            READER + "transport: {subscribes: 'opc.udp://localhost:4999'}\n");

    assertThat(match.out()).contains("CAUTION  transport.subscribes", "CAUTION  keyFrameCount");
    assertThat(match.exit()).isZero();
  }

  @Test
  void takesWildcardsAndPicksTheNearestOfSeveralPublishers() throws IOException {
    Path capture =
        Captures.of(
            folder,
            Captures.cycles(PublisherId.of("other"), 20),
            Captures.cycles(PublisherId.of(PublisherId.Type.UINT32, 2234), 10));

    assertThat(match(capture, READER).out())
        .contains("against publisher UInt32 2234", "DROPS    publisherId.type");
    assertThat(
            match(
                    capture,
                    READER.replace("{type: UInt16, value: 2234}", "null").replace("100", "0"))
                .exit())
        .isZero();
  }

  @Test
  void seesAStuckCounterAndAClearValidBit() throws IOException {
    List<NetworkMessage> sound = Captures.cycles(PublisherId.of(PublisherId.Type.UINT16, 2234), 10);

    assertThat(drops(match(Captures.of(folder, Collections.nCopies(10, sound.get(3))), READER)))
        .containsExactly("sequence number");
    assertThat(
            drops(
                match(
                    Captures.of(
                        folder,
                        sound.stream()
                            .map(
                                m ->
                                    m.withEachDataSetMessage(
                                        d -> d.withHeader(h -> h.withValid(false))))
                            .toList()),
                    READER)))
        .containsExactly("valid bit");
  }

  @Test
  void refusesAProfileWithoutReadersAndGivesNoVerdictWithoutTraffic() throws IOException {
    assertThat(match(pcap("s2opc-basic"), "name: press").exit()).isEqualTo(2);
    assertThat(match(Captures.of(folder), READER).exit()).isEqualTo(3);
  }

  @Test
  void saysWhenAFieldTookMoreValuesThanWereCompared() throws IOException {
    NetworkMessageHeader header =
        Captures.message(PublisherId.of(PublisherId.Type.UINT16, 2234), 0).header();
    List<NetworkMessage> messages =
        IntStream.range(0, 9)
            .mapToObj(members -> DataSetMessageHeader.of(DataSetMessageHeader.VALID | members << 3))
            .map(
                own ->
                    NetworkMessage.of(
                        header, List.of(DataSetMessage.of(1, own, DataSetMessage.EMPTY))))
            .toList();
    String anyHeader =
        "      dataSetMessageContentMask: [Status]\n      optionalDataSetMessageContent: 63";

    assertThat(match(Captures.of(folder, messages), READER + anyHeader).out())
        .contains("not compared: dataSetMessageContentMask beyond its first 8 values");
  }
}

package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;
import static org.uadpspec.cli.Invocation.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.wire.testing.Prerequisites;

class LearnTest {
  @TempDir Path folder;

  private List<String> failures(Object... check) throws IOException {
    Invocation.of(
        Stream.concat(Stream.of("check", "--report-dir", folder), Stream.of(check)).toArray());
    JsonNode report = Invocation.report(folder);
    assertThat(report.get("networkMessages").asInt()).isPositive();
    return Invocation.ids(report, "fail");
  }

  private static Profile learnt(Object... args) {
    Invocation learn = Invocation.of(Stream.concat(Stream.of("learn"), Stream.of(args)).toArray());
    assertThat(learn.exit()).as(learn.err()).isZero();
    return ProfileReader.parse(learn.out());
  }

  @ParameterizedTest
  @MethodSource("org.uadpspec.cli.ReplayedPcapTest#captures")
  void aLearntProfileAcceptsItsTraffic(String name) throws IOException {
    // Where two devices talk, the busier one need not be the one that has the profile.
    Invocation learn =
        name.startsWith("monitoring-")
            ? Invocation.of("learn", pcap(name), "--publisher", 1)
            : Invocation.of("learn", pcap(name));
    Path draft = Files.writeString(folder.resolve("draft.yaml"), learn.out());

    assertThat(failures(pcap(name), "--device", draft))
        .as(learn.out())
        .isSubsetOf(failures(pcap(name)));
    assertThat(ProfileReader.read(draft).publisherId())
        .isEqualTo(ProfileReader.read(profile(name)).publisherId());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-basic",
        "open62541-dynamic",
        "open62541-heartbeat",
        "open62541-writer-groups",
        "s2opc-basic",
        "s2opc-100us"
      })
  void findsWhatTheStackWasConfiguredTo(String name) {
    assertThat(essence(learnt(pcap(name)))).isEqualTo(essence(ProfileReader.read(profile(name))));
  }

  @Test
  void takesTheKeyFrameCountFromTheWire() {
    // This stack was configured to 4, and sends four delta frames between key frames.
    assertThat(learnt(pcap("open62541-delta")).writer(1).keyFrameCount()).isEqualTo(5);
  }

  private static List<String> essence(Profile profile) {
    return profile.writerGroups().stream()
        .flatMap(
            group ->
                group.writers().stream()
                    .map(
                        writer ->
                            List.of(
                                    group.publishingInterval(),
                                    group.networkMessageContentMask(),
                                    writer.dataSetWriterId(),
                                    writer.keyFrameCount(),
                                    writer.dataSetMessageContentMask(),
                                    writer.fields().stream().map(FieldMetaData::type).toList())
                                .toString()))
        .toList();
  }

  @Test
  void cutsRawDataIntoItsWritersAndMarksItsGuesses() {
    Invocation learn = Invocation.of("learn", pcap("open62541-periodic-fixed"));

    WriterGroup group = ProfileReader.parse(learn.out()).writerGroups().get(0);
    assertThat(group.layout()).isEqualTo(HeaderLayout.PERIODIC_FIXED);
    // Five bytes of header, then UInt32, Int16 and Double; or Boolean and Float.
    assertThat(group.writers()).extracting(DataSetWriter::configuredSize).containsExactly(19, 10);
    assertThat(learn.out())
        .containsPattern("dataSetWriterId: 1 +# guess")
        .contains("writerGroupId: 100\n");
    assertThat(learn.err()).isEmpty();
  }

  @Test
  void commentsOutWhatWouldFailTheTrafficAndSaysSo() {
    Invocation learn = Invocation.of("learn", pcap("open62541-split-cycle-numbered"));

    assertThat(learn.out() + learn.err()).contains("nm-number-order");
    assertThat(ProfileReader.parse(learn.out()).writerGroups().get(0).writers()).hasSize(3);
  }

  @Test
  void tellsHowToPickAmongPublishers() throws IOException {
    Path capture =
        Captures.of(
            folder,
            Captures.cycles(PublisherId.of(PublisherId.Type.UINT16, 5), 20),
            Captures.cycles(PublisherId.of(PublisherId.Type.UINT32, 5), 10),
            Captures.cycles(PublisherId.of("a: \"b\"\n#\u00e4"), 10));

    assertThat(Invocation.of("learn", capture).err())
        .contains("3 publishers: UInt16:5, UInt32:5, String:a", "--publisher ID");
    assertThat(learnt(capture).publisherId()).hasToString("UInt16 5");
    assertThat(learnt(capture, "--publisher", "uint32:0x5").publisherId()).hasToString("UInt32 5");
    assertThat(learnt(capture, "--publisher", "a: \"b\"\n#\u00e4").publisherId())
        .isEqualTo(PublisherId.of("a: \"b\"\n#\u00e4"));
    Invocation ambiguous = Invocation.of("learn", capture, "--publisher", "5");
    assertThat(ambiguous.exit()).isEqualTo(2);
    assertThat(ambiguous.out()).isEmpty();
    assertThat(ambiguous.err()).contains("more than one publisher '5'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-all-types",
        "open62541-periodic-fixed",
        "open62541-delta",
        "s2opc-signed"
      })
  void copesWithDamagedTraffic(String name) throws IOException {
    byte[] sound = Files.readAllBytes(pcap(name));
    int fileHeader = 24;
    int recordHeader = 16;
    int udpHeaders = 42;
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      ByteBuffer capture = ByteBuffer.wrap(sound.clone()).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = fileHeader; at < sound.length; at += recordHeader + capture.getInt(at + 8)) {
        if (random.nextInt(8) <= round) {
          capture.put(
              at
                  + recordHeader
                  + udpHeaders
                  + random.nextInt(Math.min(40, capture.getInt(at + 8) - udpHeaders)),
              (byte) random.nextInt());
        }
      }
      Path file = Files.write(folder.resolve("damaged.pcap"), capture.array());

      assertThat(learnt(file).publisherId())
          .isEqualTo(ProfileReader.read(profile(name)).publisherId());
      assertThat(
              Invocation.of("match", file, "--device", "../profiles/facets/subscriber-dynamic.yaml")
                  .exit())
          .isEqualTo(1);
    }
  }

  @Test
  void readsStandardInput() throws IOException {
    Invocation learn = Invocation.withInput(Files.readAllBytes(pcap("s2opc-basic")), "learn", "-");

    assertThat(ProfileReader.parse(learn.out()).publisher())
        .isEqualTo(learnt(pcap("s2opc-basic")).publisher());
  }

  @Test
  void printsNoProfileWithoutTraffic() throws IOException {
    Invocation learn = Invocation.of("learn", Captures.of(folder));

    assertThat(learn.exit()).isEqualTo(3);
    assertThat(learn.out()).isEmpty();
  }

  @Test
  void listensOnALiveAddress() throws Exception {
    int port = Prerequisites.freePort();
    CompletableFuture<Invocation> learning =
        CompletableFuture.supplyAsync(
            () -> Invocation.of("learn", "opc.udp://127.0.0.1:" + port, "--time", "1s"));
    try (DatagramSocket socket = new DatagramSocket()) {
      for (int i = 0; !learning.isDone(); i++) {
        byte[] bytes = Encoder.encode(Captures.message(PublisherId.of("live"), i));
        socket.send(
            new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
        learning.copy().completeOnTimeout(null, 10, TimeUnit.MILLISECONDS).join();
      }
    }

    Profile profile = ProfileReader.parse(learning.get().out());
    assertThat(profile.publisherId()).isEqualTo(PublisherId.of("live"));
    assertThat(profile.transport().publishes()).hasToString("opc.udp://127.0.0.1:" + port);
    assertThat(profile.writer(1).fields())
        .extracting(FieldMetaData::type)
        .containsExactly(BuiltInType.UINT32);
  }
}

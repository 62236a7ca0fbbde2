package org.uadpspec.conformance.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.replay.Tap.MS;
import static org.uadpspec.conformance.replay.Tap.keyFrame;
import static org.uadpspec.conformance.replay.Tap.udp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.conformance.replay.source.PublisherName;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.SimulatedNetwork;

class ReplayTest {
  private static final NetworkUrl URL = NetworkUrl.parse("opc.udp://127.0.0.1:4840");

  private final Tap tap = new Tap();
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("capture.pcapng");
  }

  private Outcome play(Path file, Tempo tempo, long loops) throws CaptureException {
    return Replay.play(
        Tap.recording(file), new Schedule(tempo, loops, null, Schedule.UNLIMITED), null, tap);
  }

  private Outcome play(Path file, Filter filter) throws CaptureException {
    return Replay.play(Tap.recording(file, Profile.NONE, filter), Schedule.ONCE, null, tap);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-basic",
        "open62541-fragmented",
        "open62541-encrypted-aes128",
        "open62541-writer-groups",
        "s2opc-100us"
      })
  void sendsByteForByteWithTheOriginalGaps(String name) throws Exception {
    List<Datagram> captured = Tap.datagrams(Tap.pcap(name));

    assertThat(play(Tap.pcap(name), Tempo.ORIGINAL, 1).isComplete()).isTrue();

    assertThat(tap.payloads).isEqualTo(Tap.payloadsOf(Tap.pcap(name)));
    long shift = tap.times.get(0) - captured.get(0).time();
    assertThat(tap.times)
        .isEqualTo(captured.stream().map(datagram -> datagram.time() + shift).toList());
  }

  @Test
  void keepsEachPace() throws Exception {
    Tap.write(
        file(),
        List.of(
            udp(0, 4840, keyFrame(0, 0)),
            udp(10, 4840, keyFrame(1, 0)),
            udp(40, 4840, keyFrame(2, 0))));
    play(file(), new Tempo.Scaled(2), 1);
    assertThat(tap.millis()).containsExactly(0L, 5L, 20L);
    tap.times.clear();
    play(file(), new Tempo.Rate(250), 2);
    assertThat(tap.millis()).containsExactly(0L, 4L, 8L, 12L, 16L, 20L);
    tap.times.clear();
    assertThat(play(file(), new Tempo.TopSpeed(), 1).lateness()).isNull();
    assertThat(tap.millis()).containsExactly(0L, 0L, 0L);
  }

  @ParameterizedTest
  @CsvSource({"3, 2000", "9000, 3"})
  void latenessDoesNotAddUpOverLoops(int count, int loops) throws Exception {
    tap.oversleep = 300_000;

    Outcome outcome = play(Tap.counting(file(), count), Tempo.ORIGINAL, loops);

    assertThat(outcome.sent()).isEqualTo((long) count * loops);
    assertThat(outcome.loops()).isEqualTo(loops);
    assertThat(outcome.duration()).isEqualTo((outcome.sent() - 1) * 10 * MS + 300_000);
    assertThat(outcome.lateness().last()).isEqualTo(300_000);
  }

  @Test
  void aLoopKeepsTheCycleOfAPublisherThatSendsInBursts() throws Exception {
    Bytes other = Bytes.hex("f101ba08 01c800 010200 01 0100 0700000000");
    Tap.write(
        file(),
        List.of(
            udp(0, 4840, keyFrame(0, 0)),
            udp(1, 4840, other),
            udp(20, 4840, keyFrame(1, 0)),
            udp(21, 4840, other)));
    play(file(), Tempo.ORIGINAL, 2);
    assertThat(tap.millis()).containsExactly(0L, 1L, 20L, 21L, 40L, 41L, 60L, 61L);
  }

  @Test
  void anEndlessLoopEndsWhenItsTimeIsUp() throws Exception {
    Schedule schedule = new Schedule(Tempo.ORIGINAL, Schedule.UNLIMITED, 30 * MS, 100 * MS);
    Replay.play(Tap.recording(Tap.counting(file(), 2)), schedule, null, tap);
    assertThat(tap.millis()).containsExactly(0L, 10L, 40L, 50L, 80L, 90L);
  }

  @Test
  void aStepBackOfTheCapturingClockCostsOneGap() throws Exception {
    Tap.write(
        file(),
        Stream.of(9000, 9010, 9008, 9020, 50, 60)
            .map(ms -> udp(ms, 4840, keyFrame(0, 0)))
            .toList());
    play(file(), Tempo.ORIGINAL, 1);
    assertThat(tap.millis()).containsExactly(0L, 10L, 10L, 20L, 20L, 30L);
  }

  @Test
  void leavesOutForeignTrafficAndKeepsTheOrderOfAFlowThatIsKnownLate() throws Exception {
    List<Datagram> all = new ArrayList<>();
    List<Bytes> uadp = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Bytes headerless = Bytes.hex("b101ba08 096400 0" + i + "00 0b0000");
      all.addAll(
          List.of(
              udp(i, 5000, headerless),
              udp(i, 53, Bytes.utf8("query")),
              udp(i, 4840, keyFrame(i, 0))));
      uadp.addAll(List.of(headerless, keyFrame(i, 0)));
    }
    play(Tap.write(file(), all), Filter.ALL);
    assertThat(tap.payloads).isEqualTo(uadp);
  }

  @Test
  void filtersByFramePublisherGroupAndWriter() throws Exception {
    Path groups = Tap.pcap("open62541-writer-groups");
    List<Bytes> all = Tap.payloadsOf(groups);
    play(groups, new Filter(FrameRange.parse("3-5"), List.of(), List.of(), List.of(), null));
    assertThat(tap.payloads).isEqualTo(all.subList(2, 5));

    tap.payloads.clear();
    play(
        groups,
        new Filter(
            FrameRange.ALL, List.of(PublisherName.parse("2234")), List.of(101), List.of(), null));
    List<Bytes> ofGroup = List.copyOf(tap.payloads);
    assertThat(tap.decoded(Profile.NONE))
        .isNotEmpty()
        .allMatch(message -> message.header().group().writerGroupId() == 101);

    List<Integer> writer = tap.decoded(Profile.NONE).get(0).header().dataSetWriterIds();
    tap.payloads.clear();
    play(groups, new Filter(FrameRange.ALL, List.of(), List.of(), writer, null));
    assertThat(tap.payloads).isEqualTo(ofGroup);

    Outcome none =
        play(
            groups,
            new Filter(
                FrameRange.ALL,
                List.of(PublisherName.parse("UInt32:2234")),
                List.of(),
                List.of(),
                null));
    assertThat(none.empty()).isTrue();
    assertThat(none.notes()).containsExactly("left out by the filters: " + all.size());
  }

  @Test
  void fromOurOwnFileItSendsAllOfTheTestersSideAndNothingElse() throws Exception {
    try (PcapngWriter writer = PcapngWriter.create(file())) {
      writer.write(1, FrameBuilder.frame(udp(0, 9, Bytes.EMPTY)), Frame.Direction.OUTBOUND, null);
      writer.write(
          2, FrameBuilder.frame(udp(0, 4840, keyFrame(0, 0))), Frame.Direction.INBOUND, null);
      writer.write(
          3, FrameBuilder.frame(udp(0, 9, Bytes.hex("ff"))), Frame.Direction.OUTBOUND, null);
    }
    SimulatedNetwork network = new SimulatedNetwork(1);
    Link device = network.open(URL, null);

    assertThat(Replay.play(file(), network.open(null, URL), URL).sent()).isEqualTo(2);

    assertThat(device.receive(0).payload()).isEmpty();
    assertThat(device.receive(0).payload()).containsExactly(0xff);

    // The same flags in another program's file say only which way a frame crossed its interface.
    byte[] bytes = Files.readAllBytes(file());
    bytes[28] = 'X';
    play(Files.write(file(), bytes), Filter.ALL);
    assertThat(tap.payloads).containsExactly(keyFrame(0, 0));
  }

  @Test
  void ethernetPaddingStaysBehindOnTheWayToUdp() throws Exception {
    Address.Mac mac = Address.Mac.parse("02-00-00-00-00-01");
    Tap.write(file(), List.of(Datagram.ofEthernet(0, mac, mac, null, keyFrame(0, 0).toArray())));
    play(file(), Filter.ALL);
    Replay.play(Recording.of(file(), new NetworkUrl.Ethernet(mac, null)), Schedule.ONCE, null, tap);
    assertThat(tap.payloads.get(0)).isEqualTo(keyFrame(0, 0));
    assertThat(tap.payloads.get(1).length()).isEqualTo(46);
  }

  @Test
  void aMessageThatTheCaptureCutShortIsSaidAndNotSent() throws Exception {
    byte[] frame = FrameBuilder.frame(udp(0, 4840, keyFrame(0, 0)));
    try (PcapngWriter writer = PcapngWriter.create(file())) {
      writer.write(1, frame, Frame.Direction.UNKNOWN, null);
      writer.write(
          new Frame(
              0,
              2,
              Frame.ETHERNET,
              Arrays.copyOf(frame, 55),
              frame.length,
              Frame.Direction.UNKNOWN,
              null));
    }
    Outcome outcome = play(file(), Filter.ALL);
    assertThat(outcome.isComplete()).isFalse();
    assertThat(outcome.sent()).isEqualTo(1);
    assertThat(outcome.complaints(""))
        .containsExactly("frame 2 was not sent, since the capture's snap length cut it short");
  }

  @Test
  void theTimeEndsALoopThatIsBehindItsSchedule() throws Exception {
    tap.afterSend = () -> tap.clock().sleepUntil(tap.clock().now() + 10 * MS);
    Schedule schedule = new Schedule(Tempo.ORIGINAL, 1000, 0L, 100 * MS);
    Outcome outcome = Replay.play(Tap.recording(Tap.counting(file(), 1)), schedule, null, tap);
    assertThat(outcome.sent()).isBetween(10L, 11L);
  }

  @Test
  void aFlowThatIsKnownBeyondTheReadAheadIsSentLateAndSaid() throws Exception {
    List<Datagram> all = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      all.add(udp(i, 9999, Bytes.hex("b101ba08 096400 0" + i + "00 0b0000")));
      for (int foreign = 0; i == 0 && foreign < 150; foreign++) {
        all.add(udp(0, 53, Bytes.zeros(60_000)));
      }
    }
    Outcome outcome = play(Tap.write(file(), all), Tempo.ORIGINAL, 1);
    assertThat(outcome.sent()).isEqualTo(5);
    assertThat(outcome.notes()).anyMatch(note -> note.contains("sent later: 1"));
  }
}

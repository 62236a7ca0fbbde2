package org.uadpspec.conformance.replay.judged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uadpspec.conformance.bench.Recorder;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.Replay;
import org.uadpspec.conformance.replay.Schedule;
import org.uadpspec.conformance.replay.Tap;
import org.uadpspec.conformance.replay.Tempo;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.SimulatedNetwork;

class JudgedReplayTest {
  private static final String YAML =
      """
      name: echo
      standard: "1.05"
      transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
      publisher:
        publisherId: {type: UInt16, value: 1}
        writerGroups:
          - writerGroupId: 1
            publishingInterval: 5ms
            writers: [{dataSetWriterId: 1, keyFrameCount: 1, fields: [{name: position, type: UInt32}]}]
      subscriber:
        readers:
          - publisherId: {type: UInt16, value: 2234}
            writerGroupId: 100
            dataSetWriterId: 1
            publishingInterval: 10ms
            messageReceiveTimeout: 500ms
            keepAliveTime: 1s
            networkMessageContentMask: 0x67
            dataSetMessageContentMask: [SequenceNumber]
            accepts: [deltaFrames]
            fields: [{name: setpoint, type: UInt32}]
            witness:
              echo: {field: setpoint, writer: 1, as: position}
      """;
  private static final Profile ECHO = ProfileReader.parse(YAML);

  @TempDir Path folder;
  private SimulatedNetwork network = new SimulatedNetwork(1);

  private Path evidence() {
    return folder.resolve("evidence.pcapng");
  }

  private Report judge(
      Path capture, Profile profile, int loops, Rewriting rewriting, Fault... faults)
      throws Exception {
    DeviceControl device = new SimulatedDevice(network, profile, Faults.of(List.of(faults)), 1);
    try (Rig rig = Rig.simulated(network, profile, device, Recorder.to(evidence()))) {
      Trial trial = new Trial(profile, rig);
      assertThat(trial.start()).isNull();
      Recording recording =
          new Recording(
              capture,
              "capture",
              profile,
              Filter.ALL.towards(profile),
              Recording.Form.towards(profile.transport().subscribes()));
      Rewriter rewriter =
          rewriting.changesNothing()
              ? null
              : new Rewriter(rewriting, new Keys(Profile.NONE, profile));
      Outcome outcome =
          Replay.play(
              recording,
              new Schedule(Tempo.ORIGINAL, loops, null, Schedule.UNLIMITED),
              rewriter,
              trial);
      return trial.conclude(outcome, "capture", Selection.ALL);
    }
  }

  private Report judge(Path capture, Fault... faults) throws Exception {
    return judge(capture, ECHO, 1, Rewriting.NONE, faults);
  }

  /** Messages 50 ms apart. */
  private Path capture(List<Bytes> messages) throws IOException {
    return Tap.write(
        folder.resolve("capture.pcapng"),
        IntStream.range(0, messages.size())
            .mapToObj(i -> Tap.udp(50L * i, 4840, messages.get(i)))
            .toList());
  }

  private List<String> echoed() throws CaptureException {
    Decoder decoder = ECHO.decoder();
    List<String> values = new ArrayList<>();
    for (Datagram datagram : Tap.datagrams(evidence())) {
      if (datagram.destination().equals(Address.Udp.loopback(4841))) {
        String value =
            ValueText.of(
                decoder.decode(datagram.payload()).message().dataSetMessages().get(0).field(0));
        if (values.isEmpty() || !values.get(values.size() - 1).equals(value)) {
          values.add(value);
        }
      }
    }
    return values;
  }

  @Test
  void aRenumberedLoopKeepsFedASubscriberThatDropsThePlainOne() throws Exception {
    Path capture = Tap.counting(folder.resolve("capture.pcapng"), 10);

    Report plain = judge(capture, ECHO, 3, Rewriting.NONE);
    assertThat(echoed()).containsOnlyOnce("105");
    assertThat(plain.exitCode()).as(Simulation.trouble(plain)).isZero();
    assertThat(plain.with(Verdict.PASS))
        .contains(Requirement.SEQ_IGNORE_OLDER, Requirement.SEQ_ACCEPT_NEWER);

    Report renumbered = judge(capture, ECHO, 3, Rewriting.RENUMBER);
    assertThat(echoed()).filteredOn("105"::equals).hasSize(3);
    assertThat(renumbered.exitCode()).as(Simulation.trouble(renumbered)).isZero();
    assertThat(renumbered.result(Requirement.SEQ_IGNORE_OLDER).verdict()).isEqualTo(Verdict.SKIP);
  }

  @ParameterizedTest
  @CsvSource({
    "ANY_GROUP,               f101ba08 0965000300 010100 090300 0100 07e7030000",
    "ANY_WRITER,              f101ba08 0964000300 010200 090300 0100 07e7030000",
    "ANY_PUBLISHER_TYPE,      f102ba080000 0964000300 010100 090300 0100 07e7030000",
    "TAKES_INVALID,           f101ba08 0964000300 010100 080300 0100 07e7030000",
    "TAKES_RESERVED_ENCODING, f101ba08 0964000300 010100 0f0300 0100 07e7030000",
    "TAKES_RESERVED_TYPE,     f101ba08 0964000300 010100 89070300 0100 07e7030000",
    "TAKES_OLD_NUMBERS,       f101ba08 0964000100 010100 090100 0100 07e7030000",
    "HALF_RANGE_WINDOW,       f101ba08 0964000060 010100 090060 0100 07e7030000",
    "CRASHES_ON_FIELD_COUNT,  f101ba08 0964000300 010100 090300 0200 07e7030000",
    "HANGS_ON_SIZES,          f101ba08 0964000300 0201000200 ff00ff00 090300 0100 07e7030000",
  })
  void oneBadMessagePassesASoundDeviceAndFailsTheFaultyOne(Fault fault, String bad)
      throws Exception {
    Path capture =
        capture(
            List.of(
                Tap.keyFrame(1, 101), Tap.keyFrame(2, 102), Bytes.hex(bad), Tap.keyFrame(4, 104)));

    Report sound = judge(capture);
    assertThat(sound.exitCode()).as(Simulation.trouble(sound)).isZero();
    assertThat(sound.result(fault.requirement()).verdict()).isEqualTo(Verdict.PASS);

    Report faulty = judge(capture, fault);
    assertThat(faulty.with(Verdict.FAIL))
        .as(Simulation.trouble(faulty))
        .containsExactly(fault.requirement());
    assertThat(faulty.result(fault.requirement()).evidence().get(0).expected())
        .containsPattern("[34] of the capture");

    // The evidence is a capture that does it again.
    Path again = Files.copy(evidence(), folder.resolve("again.pcapng"));
    assertThat(judge(again, fault).with(Verdict.FAIL)).containsExactly(fault.requirement());
  }

  @Test
  void goodMessagesThatNeverShowFailTheDevice() throws Exception {
    Path capture =
        capture(
            IntStream.of(65533, 65534, 65535, 0, 1, 2, 3, 4, 5)
                .mapToObj(n -> Tap.keyFrame(n, 100 + n))
                .toList());
    assertThat(judge(capture).exitCode()).isZero();
    Report report = judge(capture, Fault.NO_WRAP);
    assertThat(report.with(Verdict.FAIL))
        .as(Simulation.trouble(report))
        .containsExactly(Requirement.SEQ_ACCEPT_NEWER);
  }

  @ParameterizedTest
  @CsvSource({"3, 50, WARN", "2, 50, PASS", "40, 0, PASS"})
  void aFewLostMessagesOrTheLostEndOfABurstFailNoDevice(int lost, long gap, Verdict verdict)
      throws Exception {
    List<Datagram> all =
        IntStream.range(0, 3 + lost)
            .mapToObj(
                i -> Tap.udp(i < 3 ? 50L * i : 150 + gap * (i - 3), 4840, Tap.keyFrame(i, 100 + i)))
            .toList();
    network
        .fromTester()
        .loseIf(
            sent ->
                all.stream()
                    .skip(3)
                    .anyMatch(late -> Arrays.equals(late.payload(), sent.payload())));
    Report report = judge(Tap.write(folder.resolve("capture.pcapng"), all));
    assertThat(report.result(Requirement.SEQ_ACCEPT_NEWER).verdict()).isEqualTo(verdict);
  }

  @Test
  void aReaderThatStaysInErrorAfterAPauseIsBlamedForThat() throws Exception {
    List<Datagram> paused =
        IntStream.range(0, 8)
            .mapToObj(i -> Tap.udp(50L * i + (i < 3 ? 0 : 600), 4840, Tap.keyFrame(i, 100 + i)))
            .toList();
    Path capture = Tap.write(folder.resolve("capture.pcapng"), paused);
    assertThat(judge(capture).exitCode()).isZero();
    assertThat(judge(capture, Fault.STAYS_IN_ERROR).with(Verdict.FAIL))
        .containsExactly(Requirement.TIMEOUT_RECOVER);
  }

  @Test
  void withoutKeepAliveTimeALateRepeatOnlyWarns() throws Exception {
    Profile unsaid = ProfileReader.parse(YAML.replace("keepAliveTime: 1s", ""));
    Report report =
        judge(
            capture(List.of(Tap.keyFrame(5, 105), Tap.keyFrame(1, 101))),
            unsaid,
            1,
            Rewriting.NONE,
            Fault.TAKES_OLD_NUMBERS);
    assertThat(report.result(Requirement.SEQ_IGNORE_OLDER).verdict()).isEqualTo(Verdict.WARN);
  }

  @ParameterizedTest
  @CsvSource({
    "secured, SIGNATURE_UNCHECKED",
    "secured, TAKES_OLD_NONCES",
    "secured, TAKES_UNPROTECTED",
    "flexible, ANY_MAJOR_VERSION",
    "flexible, ANY_CLASS",
    "flexible, ANY_MESSAGE_NUMBER",
    "flexible, ANY_PUBLISHER",
    "flexible, ANY_VERSION",
    "flexible, TAKES_RESERVED_HEADER_BITS"
  })
  void theEvidenceOfALiveTestShowsTheSameFaultAgain(String device, Fault fault) throws Exception {
    Profile profile = Simulation.profile(device);
    Path capture =
        recordLiveTest(profile, Selection.of(List.of(fault.requirement().id()), List.of()));
    Report report = judge(capture, profile, 1, Rewriting.NONE, fault);
    assertThat(report.result(fault.requirement()).verdict())
        .as(Simulation.trouble(report))
        .isIn(Verdict.FAIL, Verdict.WARN);
  }

  private Path recordLiveTest(Profile profile, Selection selection) throws IOException {
    Path capture = folder.resolve("live.pcapng");
    SimulatedNetwork exact = new SimulatedNetwork(7);
    try (Rig rig =
        Rig.simulated(
            exact,
            profile,
            new SimulatedDevice(exact, profile, Faults.of(List.of()), 1),
            Recorder.to(capture))) {
      LiveTest.run(profile, rig, LiveTest.Options.of(1).selecting(selection));
    }
    return capture;
  }

  @ParameterizedTest
  @MethodSource("devices")
  void noStimulusOfAnyCaseFailsASoundDeviceOnALossyNetwork(String device) throws Exception {
    Profile profile = Simulation.profile(device);
    Path capture = recordLiveTest(profile, Selection.ALL);
    for (int seed = 0; seed < 2; seed++) {
      network = rough(seed);
      Report report =
          judge(capture, profile, 2, seed % 2 == 0 ? Rewriting.NONE : Rewriting.RENUMBER);
      assertThat(report.with(Verdict.FAIL)).as(seed + Simulation.trouble(report)).isEmpty();
    }
  }

  static List<String> devices() {
    return Simulation.DEVICES;
  }

  private static SimulatedNetwork rough(int seed) {
    SimulatedNetwork rough = Simulation.jittery(seed);
    rough.fromTester().lose(0.03);
    return rough;
  }

  @Test
  void noMixOfNumbersPausesAndDamageFailsASoundDevice() throws Exception {
    // In mix 225 the shown value is that of a stale message which the reader was right to take.
    // In mix 2686 two messages of the closing exchange are lost.
    for (int seed :
        IntStream.concat(
                IntStream.of(225, 2686), IntStream.range(0, Integer.getInteger("mixes", 40)))
            .toArray()) {
      Random random = new Random(seed);
      List<Datagram> datagrams = new ArrayList<>();
      long millis = 0;
      int number = random.nextInt(65536);
      for (int i = 0; i < 60; i++) {
        millis +=
            new int[] {0, 1, 10, 10, 10, 50, 50, 480, 2100}[random.nextInt(i % 8 == 0 ? 9 : 7)];
        number +=
            random.nextInt(4) > 0
                ? 1
                : new int[] {0, -1, -3, 16383, 16384, 16385, 32768, -16384}[random.nextInt(8)];
        byte[] bytes = Tap.keyFrame(number, seed % 2 == 0 ? 100 + i : random.nextInt(4)).toArray();
        if (i > 0 && random.nextInt(8) == 0) {
          bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        datagrams.add(Tap.udp(millis, 4840, Bytes.of(bytes)));
      }
      boolean lossy = seed % 4 > 1;
      network = lossy ? rough(seed) : Simulation.jittery(seed);
      Report report = judge(Tap.write(folder.resolve("capture.pcapng"), datagrams));
      if (!lossy) {
        assertThat(report.with(Verdict.WARN))
            .as(seed + Simulation.trouble(report))
            .doesNotContain(Requirement.SEQ_ACCEPT_NEWER);
      }
      assertThat(report.with(Verdict.FAIL)).as(seed + Simulation.trouble(report)).isEmpty();
    }
  }
}

package org.uadpspec.conformance.replay.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.replay.Tap.keyFrame;
import static org.uadpspec.conformance.replay.Tap.udp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.Replay;
import org.uadpspec.conformance.replay.Schedule;
import org.uadpspec.conformance.replay.Tap;
import org.uadpspec.conformance.replay.Tempo;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Datagram;

class DebuggerTest {
  private final Tap tap = new Tap();
  private final List<String> out = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();
  private Debugger debugger;
  @TempDir Path folder;

  @BeforeEach
  void openTenFrames() throws Exception {
    open(Tap.counting(folder.resolve("ten.pcapng"), 10), Profile.NONE, Rewriting.NONE);
  }

  @AfterEach
  void close() {
    debugger.close();
  }

  private void open(Path file, Profile profile, Rewriting rewriting) throws CaptureException {
    if (debugger != null) {
      close();
    }
    Rewriter rewriter = new Rewriter(rewriting, new Keys(profile, Profile.NONE));
    debugger =
        new Debugger(
            Tap.recording(file, profile, Filter.ALL),
            Tempo.ORIGINAL,
            rewriter,
            tap,
            out::add,
            complaints::add);
  }

  private void type(String commands) throws CaptureException {
    for (String line : commands.split("; ", -1)) {
      debugger.execute(line);
    }
  }

  private static List<Bytes> frames(int... numbers) {
    return IntStream.of(numbers).mapToObj(n -> keyFrame(n - 1, 99 + n)).toList();
  }

  @Test
  void startsPausedThenStepsAndJumps() throws Exception {
    type("list; show; wait 1s");
    assertThat(tap.payloads).isEmpty();
    type("step; step 2; goto 9; run; goto 2; s");
    assertThat(tap.payloads).isEqualTo(frames(1, 2, 3, 9, 10, 2));
    assertThat(tap.millis()).containsExactly(0L, 0L, 10L, 10L, 20L, 20L);
    assertThat(complaints).isEmpty();
    assertThat(debugger.execute("quit")).isFalse();
  }

  @Test
  void jumpsFarBothWaysAndLooksAroundWithoutMoving() throws Exception {
    open(Tap.counting(folder.resolve("long.pcapng"), 9000), Profile.NONE, Rewriting.NONE);
    type("goto 8000; step; list 5 1; show 4000; step; goto 3; step; goto 9001; step");
    assertThat(tap.payloads).isEqualTo(frames(8000, 8001, 3, 4));
    assertThat(out).anyMatch(line -> line.matches(" +5 +0.040000 .*: 104"));
    assertThat(complaints).containsExactly("the capture has nothing to send from frame 9001 on");
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4",
    "frame 4, 4",
    "Fields[0] == 105, 6",
    "GroupHeader.SequenceNumber>0x6, 8",
    "sequencenumber = 2, 3"
  })
  void stopsBeforeTheFrameOfABreakpointAndGoesOnFromThere(String where, int frame)
      throws Exception {
    type("break " + where + "; run");
    assertThat(debugger.nextFrame()).isEqualTo(frame);
    assertThat(tap.payloads).hasSize(frame - 1);
    type("run");
    assertThat(tap.payloads.size()).isGreaterThanOrEqualTo(frame);
    type("delete 1; run");
    assertThat(tap.payloads).hasSize(10);
  }

  @Test
  void stopsBeforeTheMessageThatBreaksARule() throws Exception {
    List<Datagram> capture =
        List.of(
            udp(0, 4840, keyFrame(0, 0)),
            udp(1, 4840, keyFrame(1, 0)),
            udp(2, 4840, Bytes.hex("f101ba08 0964000200 010100 090200 0100 07")),
            udp(3, 4840, keyFrame(3, 0)));
    open(Tap.write(folder.resolve("broken.pcapng"), capture), Profile.NONE, Rewriting.NONE);
    type("break finding nm-*; run");
    assertThat(debugger.nextFrame()).isEqualTo(3);
    assertThat(out).contains("capture: FAIL nm-well-formed in frame 3");
    type("run");
    assertThat(tap.payloads).hasSize(4);
  }

  @Test
  void stopsAtAFindingAboutTheDevice() throws Exception {
    Findings findings = new Findings(Edition.V1_05);
    findings.listen(debugger.deviceFindings());
    tap.afterSend =
        () ->
            findings.expect(
                Requirement.FILTER_WRITER,
                tap.payloads.size() != 4,
                () -> Evidence.of(0, "", "a", "b"));
    type("break filter-writer; run");
    assertThat(debugger.nextFrame()).isEqualTo(5);
    assertThat(out).contains("device: FAIL filter-writer");
  }

  @Test
  void aPauseEndsTheRunAndLosesNothing() throws Exception {
    tap.afterSend = debugger::pause;
    type("run; run");
    assertThat(tap.payloads).isEqualTo(frames(1, 2));
    assertThat(out).contains("paused");
  }

  @Test
  void whatIsSavedReplaysAsWhatWasSent() throws Exception {
    Path saved = folder.resolve("my edit.pcapng");
    type(
        "drop 5-10; drop; set Fields[0] 7; delay 1s 4; step; repeat 2; set @0 = ff; run; save "
            + saved);
    Bytes mangled = Bytes.hex("ff" + keyFrame(2, 102).toString().substring(2));
    assertThat(tap.payloads)
        .containsExactly(keyFrame(1, 7), keyFrame(1, 7), keyFrame(1, 7), mangled, keyFrame(3, 103));
    assertThat(tap.millis()).endsWith(0L, 1010L);

    Tap again = new Tap();
    Replay.play(Tap.recording(saved), Schedule.ONCE, null, again);
    assertThat(again.payloads).isEqualTo(tap.payloads);
    assertThat(again.millis()).containsExactly(0L, 0L, 0L, 10L, 1020L);

    tap.payloads.clear();
    type("restore 1-6; goto 1; run");
    assertThat(tap.payloads).isEqualTo(frames(1, 2, 3, 4, 5, 6));
  }

  @Test
  void aLoopCyclesWithFreshNumbersAndTheCaptureCarriesOnFromThem() throws Exception {
    type("step 2; loop; wait 25ms; step; wait 15ms; loop off; wait 1s; step");
    assertThat(tap.payloads)
        .containsExactly(
            keyFrame(0, 100),
            keyFrame(1, 101),
            keyFrame(2, 101),
            keyFrame(3, 101),
            keyFrame(4, 101),
            keyFrame(5, 102),
            keyFrame(6, 102),
            keyFrame(7, 103));
  }

  @Test
  void renumberingGoesOnAfterAJumpAndKeepsTheGapOfADrop() throws Exception {
    open(folder.resolve("ten.pcapng"), Profile.NONE, Rewriting.RENUMBER);
    type("step 2; goto 1; step; drop; step");
    assertThat(tap.payloads).endsWith(keyFrame(2, 100), keyFrame(4, 102));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "open62541-all-types | field11 | -1.5E10 | 10",
            "open62541-all-types | field12 | a longer text | 11",
        "open62541-all-types | field9 | 18446744073709551614 | 8",
            "open62541-all-types | field2 | false | 1",
        "open62541-all-types | field13 | 2030-01-02T03:04:05Z | 12",
            "open62541-data-values | field2 | not ok | 1",
        "open62541-periodic-fixed | field2 | -7 | 1",
            "open62541-encrypted-aes128 | field2 | short | 1"
      })
  void setsAFieldOfItsType(String name, String field, String value, int index) throws Exception {
    open(Tap.pcap(name), Tap.profile(name), Rewriting.NONE);
    type("set " + field + " " + value + "; set WriterGroupId 100; step");
    assertThat(complaints).isEmpty();
    Decoded sent = tap.decoded(Tap.profile(name)).get(0);
    assertThat(sent.error()).isNull();
    assertThat(sent.signature()).isNotEqualTo(Decoded.Signature.INVALID);
    assertThat(ValueText.of(sent.message().dataSetMessages().get(0).field(index))).isEqualTo(value);
  }

  @Test
  void setsIdsElementsAndASignature() throws Exception {
    type("set PublisherId Byte:5; set DataSetWriterId 9; step");
    assertThat(tap.payloads)
        .containsExactly(Bytes.hex("7105 0964000000 010900 090000 0100 0764000000"));

    open(Tap.pcap("open62541-all-types"), Tap.profile("open62541-all-types"), Rewriting.NONE);
    type("set field23[1] 300; step");
    assertThat(
            ValueText.of(
                tap.decoded(Profile.NONE).get(1).message().dataSetMessages().get(0).field(22)))
        .isEqualTo("[-2, 300, 0, 1, 2]");

    open(Tap.pcap("s2opc-encrypted"), Tap.profile("s2opc-encrypted"), Rewriting.NONE);
    type("set Signature " + "00".repeat(32) + "; step");
    assertThat(tap.decoded(Tap.profile("s2opc-encrypted")).get(2).signature())
        .isEqualTo(Decoded.Signature.INVALID);
  }

  @Test
  void showsTheTreeBesideTheBytes() throws Exception {
    type("show 2");
    assertThat(out)
        .containsSubsequence(
            "    2  ba 08                    PublisherId = 2234",
            "                                DataSetMessage[0]",
            "                                  Fields[0] = 101 (UInt32)",
            "   18  65 00 00 00                  Value");
  }

  @Test
  void showsEachChangeOfAMonitoringState() {
    for (String state : List.of("02", "02", "05")) {
      Bytes answer =
          Bytes.hex(
              "f101 0100 0164 00 010100 8940 0700 01 0fba0864000100" + state + "0100 072a000000");
      debugger.heard(Message.of(udp(0, 4840, answer), Profile.NONE.decoder()));
    }
    assertThat(out)
        .containsExactly(
            "device: reader of 2234/100 writer 1 is Waiting",
            "device: writer 1 key frame: 42",
            "device: reader of 2234/100 writer 1 is Consuming (was Waiting)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stpe | did you mean 'step'",
        "step x | no whole number",
        "step 0 | no whole number",
        "step 1 2 | usage: step [N]",
        "goto | usage: goto FRAME",
        "goto 99999999999999999999 | no whole number",
        "run 5 | usage: run",
        "show 11 | nothing to send",
        "set Felds[0] 1 | did you mean 'Fields[0]'",
        "set Fields[0] -1 | from 0 to 4294967295",
        "set Fields[0] | usage",
        "set SequenceNumber 1 | may mean GroupHeader.SequenceNumber or",
        "set @22 00 | bytes 0 to 21",
        "set PublisherId Byte:256 | type Byte",
        "break SequenzNumber > 1 | did you mean 'SequenceNumber'",
        "break finding nm-wellformed | did you mean",
        "break Count | no condition",
        "delete 3 | no breakpoint 3",
        "drop 5-2 | holds no frame",
        "delay 5 | has no unit",
        "loop fast | no duration",
        "answers maybe | usage",
        "save /no/such/folder/x | folder does not exist",
        "save . | choose another name",
        "help me | unknown command"
      })
  void aMistypedCommandCostsNothing(String line, String complaint) throws Exception {
    assertThat(debugger.execute(line)).isTrue();
    assertThat(complaints).singleElement().asString().contains(complaint);
    type("wait 1s; run");
    assertThat(tap.payloads).isEqualTo(frames(1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
  }

  @Test
  void completesCommandsFieldsAndRules() throws Exception {
    Completions completions = debugger.completions();
    assertThat(completions.after(List.of())).contains("step", "quit");
    assertThat(completions.after(List.of("set")))
        .contains("GroupHeader.SequenceNumber", "Fields[0]");
    assertThat(completions.after(List.of("break", "finding"))).contains("seq-dsm-step");
  }

  @Test
  void dropsOverlapAndAreRestoredInPart() throws Exception {
    type("drop 2-5; drop 4-8; drop 3; restore 3-4; restore 7; drop 10-; run");
    assertThat(tap.payloads).isEqualTo(frames(1, 3, 4, 7, 9));
  }

  @Test
  void breakpointsEditsAndSavedRepeatsHaveLimits() throws Exception {
    type("break finding " + "*".repeat(60) + "-version; delete all");
    for (int i = 0; i <= 256; i++) {
      type("break 100");
    }
    type("repeat 1000001; save " + folder.resolve("saved.pcapng"));
    for (int i = 0; i < 100_000; i++) {
      type("drop " + (100 + 2 * i));
    }
    type("restore 1-; drop 1; run");

    assertThat(complaints)
        .containsExactly(
            "there are 256 breakpoints; delete some first",
            "more than 1000000 repeats cannot be saved; restore some first",
            "there are 100000 edits; restore some first");
    assertThat(tap.payloads).hasSize(9);
  }
}

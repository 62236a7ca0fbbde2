package org.uadpspec.conformance.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.replay.Tap.keyFrame;
import static org.uadpspec.conformance.replay.Tap.udp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.replay.rewrite.IdChange;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.PublisherName;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Datagram;

class RewritingTest {
  private final Tap tap = new Tap();
  @TempDir Path folder;

  private Outcome play(Path file, Profile captured, Profile device, Rewriting rewriting, int loops)
      throws CaptureException {
    Schedule schedule = new Schedule(Tempo.ORIGINAL, loops, null, Schedule.UNLIMITED);
    return Replay.play(
        Tap.recording(file, captured, Filter.ALL),
        schedule,
        new Rewriter(rewriting, new Keys(captured, device)),
        tap);
  }

  private Outcome play(Rewriting rewriting, int loops, Bytes... payloads) throws Exception {
    List<Datagram> datagrams =
        IntStream.range(0, payloads.length).mapToObj(i -> udp(i, 4840, payloads[i])).toList();
    return play(
        Tap.write(folder.resolve("c.pcapng"), datagrams),
        Profile.NONE,
        Profile.NONE,
        rewriting,
        loops);
  }

  private List<Requirement> failures(Profile profile) {
    Findings findings = new Findings(profile.edition());
    List<Requirement> failed = new ArrayList<>();
    findings.listen((requirement, verdict, evidence) -> failed.add(requirement));
    Watch watch = new Watch(profile, findings, message -> {});
    for (int i = 0; i < tap.payloads.size(); i++) {
      watch.accept(udp(0, 4840, tap.payloads.get(i)).withTime(tap.times.get(i)).withFrame(i + 1L));
    }
    return failed.stream().distinct().filter(r -> r.id().matches("(seq|sec|nm)-.*")).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-basic",
        "open62541-dynamic",
        "open62541-periodic-fixed",
        "open62541-writer-groups",
        "s2opc-basic",
        "s2opc-encrypted"
      })
  void renumberedLoopsBreakNoRuleThatOneLoopKeeps(String name) throws Exception {
    Profile profile = Tap.profile(name);
    play(Tap.pcap(name), profile, Profile.NONE, Rewriting.NONE, 1);
    List<Bytes> once = List.copyOf(tap.payloads);
    List<Requirement> known = failures(profile);
    tap.payloads.clear();
    tap.times.clear();

    assertThat(play(Tap.pcap(name), profile, Profile.NONE, Rewriting.RENUMBER, 3).isComplete())
        .isTrue();

    assertThat(tap.payloads.subList(0, once.size())).isEqualTo(once);
    assertThat(tap.payloads).hasSize(3 * once.size()).doesNotHaveDuplicates();
    assertThat(failures(profile)).isEqualTo(known);
  }

  @Test
  void gapsRepeatsAndSwapsSurviveInEveryLoopAndAcrossTheWrap() throws Exception {
    play(
        Rewriting.RENUMBER,
        2,
        keyFrame(65530, 1),
        keyFrame(65530, 2),
        keyFrame(65533, 3),
        keyFrame(65532, 4));
    assertThat(tap.payloads.subList(4, 8))
        .containsExactly(keyFrame(65534, 1), keyFrame(65534, 2), keyFrame(1, 3), keyFrame(0, 4));
  }

  @Test
  void aKeepAliveDoesNotUseUpItsNumber() throws Exception {
    play(Rewriting.RENUMBER, 2, keyFrame(0, 1), Bytes.hex("f101ba08 0964000100 010100 8903 0100"));
    assertThat(tap.payloads.get(2))
        .isEqualTo(Bytes.hex("f101ba08 0964000200 010100 090100 0100 0701000000"));
  }

  @Test
  void chunksOfOneMessageShareTheirNewNumber() throws Exception {
    String chunk = "d18101ba08 0100 %s00 %s000000 0a000000 05000000 %s";
    play(
        new Rewriting(List.of(), List.of(), List.of(), true, 7, false, false),
        2,
        Bytes.hex(chunk.formatted("03", "00", "0903000100")),
        Bytes.hex(chunk.formatted("03", "05", "072a000000")));
    assertThat(tap.payloads.subList(2, 4))
        .containsExactly(
            Bytes.hex(chunk.formatted("08", "00", "0908000100")),
            Bytes.hex(chunk.formatted("08", "05", "072a000000")));
  }

  @Test
  void idsChangeAndABrokenBodyStaysBroken() throws Exception {
    Rewriting ids =
        new Rewriting(
            List.of(IdChange.parse("UInt64:4660", PublisherName::parse)),
            List.of(new IdChange<>(null, 1)),
            List.of(new IdChange<>(2, 9), new IdChange<>(1, 7)),
            false,
            null,
            false,
            false);
    play(ids, 1, keyFrame(0, 1), Bytes.hex("f101ba08 0964000100 010100 090100 0500 07ff"));
    assertThat(tap.payloads.get(1))
        .isEqualTo(Bytes.hex("f1033412000000000000 0901000100 010700 090100 0500 07ff"));
  }

  @Test
  void timestampsMoveToTheSendAndKeepTheirDistances() throws Exception {
    Path file = Tap.pcap("open62541-data-values");
    play(
        file,
        Profile.NONE,
        Profile.NONE,
        new Rewriting(List.of(), List.of(), List.of(), false, null, true, false),
        1);

    NetworkMessage sent = tap.decoded(Profile.NONE).get(1).message();
    DataSetMessage old =
        Profile.NONE
            .decoder()
            .decode(Tap.payloadsOf(file).get(1).toArray())
            .message()
            .dataSetMessages()
            .get(0);
    DataSetMessage moved = sent.dataSetMessages().get(0);
    long shift = moved.header().timestamp() - old.header().timestamp();
    Value.DataValue last = (Value.DataValue) moved.values().get(1);
    assertThat(last.serverTimestamp()).isEqualTo(DateTimes.fromUnixNanos(tap.times.get(1)));
    assertThat(last.sourceTimestamp())
        .isEqualTo(((Value.DataValue) old.values().get(1)).sourceTimestamp() + shift);
    assertThat(sent.header().timestamp()).isZero();
  }

  @Test
  void protectsForADeviceWithOtherKeys() throws Exception {

    Profile captured = Tap.profile("open62541-encrypted-aes128");
    String yaml =
        """
        name: reader
        subscriber:
          readers:
            - publisherId: {type: UInt16, value: 5}
              writerGroupId: 100
              dataSetWriterId: 1
              security: {mode: SignAndEncrypt, policy: Aes256-CTR, keys: [{tokenId: 9, keyData: "%s"}]}
        """
            .formatted("ab".repeat(68));
    Profile device = ProfileReader.read(Files.writeString(folder.resolve("reader.yaml"), yaml));
    Rewriting secure =
        new Rewriting(
            List.of(IdChange.parse("5", PublisherName::parse)),
            List.of(),
            List.of(),
            false,
            null,
            false,
            true);

    play(Tap.pcap("open62541-encrypted-aes128"), captured, device, secure, 1);

    List<Decoded> sent = tap.decoded(device);
    assertThat(sent).allMatch(message -> message.signature() == Decoded.Signature.VALID);
    assertThat(sent.get(1).header().security().tokenId()).isEqualTo(9);
    assertThat(sent.get(1).header().security().nonceSequenceNumber()).isEqualTo(2);
    assertThat(ValueText.of(sent.get(1).message().dataSetMessages().get(0).field(0)))
        .isEqualTo("1003");
  }

  @Test
  void whatCannotBeRewrittenGoesAsCapturedAndIsSaid() throws Exception {
    Path file = Tap.pcap("s2opc-encrypted");
    Outcome outcome = play(file, Profile.NONE, Profile.NONE, Rewriting.RENUMBER, 1);
    assertThat(tap.payloads).isEqualTo(Tap.payloadsOf(file));
    assertThat(outcome.complaints(""))
        .singleElement()
        .asString()
        .contains("no profile has its key");

    outcome =
        play(
            Tap.pcap("open62541-periodic-fixed"),
            Profile.NONE,
            Profile.NONE,
            Rewriting.RENUMBER,
            1);
    assertThat(outcome.complaints("")).singleElement().asString().contains("rewritten in part");
  }
}

package org.uadpspec.conformance.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.replay.fields.FieldTree;
import org.uadpspec.conformance.replay.fields.Fields;
import org.uadpspec.conformance.replay.model.ReaderModel;
import org.uadpspec.conformance.replay.rewrite.IdChange;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.PublisherName;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Datagram;

/** A replay is given fuzz findings, so no bytes may upset any part of it. */
class DamagedMessagesTest {
  private static final Rewriting ALL =
      new Rewriting(
          List.of(IdChange.parse("String:x", PublisherName::parse)),
          List.of(new IdChange<>(null, 1)),
          List.of(new IdChange<>(null, 7)),
          true,
          9,
          true,
          true);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open62541-all-types",
        "open62541-data-values",
        "open62541-delta",
        "open62541-periodic-fixed",
        "open62541-raw-strings-arrays",
        "open62541-dynamic",
        "s2opc-signed"
      })
  void areShownRewrittenAndModelledAndUntouchedIfNothingIsAsked(String name) throws Exception {
    Profile profile = Tap.profile(name);
    Profile device = Simulation.profile("secured");
    Keys keys = new Keys(profile, device);
    Rewriter all = new Rewriter(ALL, keys);
    Rewriter none = new Rewriter(Rewriting.NONE, keys);
    ReaderModel model =
        new ReaderModel(device.readers().get(0), device, true, new Findings(Edition.V1_05));
    List<Bytes> messages = Tap.payloadsOf(Tap.pcap(name));
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("damages", 500); i++) {
      byte[] bytes = messages.get(random.nextInt(messages.size())).toArray();
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        bytes[random.nextInt(Math.min(bytes.length, 1 + random.nextInt(60)))] ^=
            (byte) (1 << random.nextInt(8));
      }
      Bytes damaged = Bytes.of(bytes, 0, i % 4 == 0 ? random.nextInt(bytes.length) : bytes.length);
      Datagram datagram = Tap.udp(i, 4840, damaged);

      assertThat(Bytes.of(none.rewrite(datagram, 0, false, trouble -> {}))).isEqualTo(damaged);
      model.sent(
          Tap.udp(i, 4840, Bytes.of(all.rewrite(datagram, 1L << 60, i % 2 == 0, trouble -> {}))),
          i);
      assertThat(FieldTree.of(new Fields(keys.decoder().decode(damaged.toArray()))))
          .as("%s", damaged)
          .isNotEmpty();
      assertThat(Bytes.of(datagram.payload())).isEqualTo(damaged);
    }
  }
}

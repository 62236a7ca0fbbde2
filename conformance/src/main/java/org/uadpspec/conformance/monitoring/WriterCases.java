package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.MON_ABSENT_ID;
import static org.uadpspec.spec.catalogue.Requirement.MON_EVERY_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.MON_FOREIGN_STATUS;
import static org.uadpspec.spec.catalogue.Requirement.MON_VALID_BIT;
import static org.uadpspec.spec.catalogue.Requirement.MON_VIRTUAL_READER;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_ERROR_LATCH;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_PRODUCE;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;

/** The writer's transitions, and its virtual readers. The oracle judges each cycle that passes. */
final class WriterCases {
  private static final List<ReaderState> NOT_READY =
      List.of(
          ReaderState.RECEIVING,
          ReaderState.WARNING,
          ReaderState.CONSUMING,
          ReaderState.STOPPED,
          ReaderState.INIT);

  private WriterCases() {}

  @Case(value = MON_EVERY_CYCLE, early = true)
  static void sendsInEveryCycleWhileCreating(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().creating();
    scene.hold(2 * Scene.SETTLE);
  }

  @Case(value = MON_FOREIGN_STATUS, early = true)
  static void doesNotStartOnAStatusAboutAnotherWriter(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().creating();
    foreignStatuses(scene, ReaderState.RECEIVING_AND_READY);
  }

  @Case(MON_FOREIGN_STATUS)
  static void doesNotFailOnAStatusAboutAnotherWriter(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().producing();
    foreignStatuses(scene, ReaderState.ERROR);
  }

  /** Beside its own entry, before and behind it, each peer has one with a single id wrong. */
  private static void foreignStatuses(Scene scene, ReaderState state) {
    Profile profile = scene.bench().profile();
    PublisherId id = profile.publisherId();
    Monitoring.Writer writer = scene.parts().writers().get(0);
    int group = requireNonNullElse(writer.group().writerGroupId(), 0);
    List<ReaderStatus> foreign =
        new ArrayList<>(List.of(ReaderStatus.of(id, group, writer.id() ^ 0x4000, state.code())));
    if (id != null) {
      PublisherId other =
          id.type() == PublisherId.Type.STRING
              ? PublisherId.of(id.valueText() + "x")
              : PublisherId.of(id.type(), id.number() ^ 0x40);
      foreign.add(ReaderStatus.of(other, group, writer.id(), state.code()));
    }
    if (group != 0) {
      foreign.add(ReaderStatus.of(id, group ^ 0x4000, writer.id(), state.code()));
    }
    for (ReaderStatus entry : foreign) {
      scene
          .peers()
          .forEach(
              peer ->
                  peer.block =
                      own ->
                          Stream.of(List.of(entry), own, List.of(entry))
                              .flatMap(List::stream)
                              .toList());
      scene.hold(Scene.SETTLE);
    }
    scene.peers().forEach(peer -> peer.block = own -> own);
  }

  @Case(value = MON_WRITER_PRODUCE, early = true)
  static void waitsUntilEveryPeerIsReady(Bench bench) {
    Scene scene = withData(bench);
    for (Peer late : watched(scene)) {
      scene.steering().creating();
      scene.hold(2);
      scene.peers().stream()
          .filter(peer -> !peer.equals(late))
          .forEach(peer -> peer.reports = ReaderState.RECEIVING_AND_READY);
      for (ReaderState state : NOT_READY) {
        late.reports = state;
        scene.hold(Scene.SETTLE - 2);
      }
      if (scene.parts().writers().size() > 1) {
        // A writer that does not watch this peer has started.
        scene.steering().spoil();
      }
    }
    scene.steering().producing();
  }

  @Case(value = MON_WRITER_PRODUCE, risky = true)
  static void doesNotStartOnAPeerInError(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().requireWayBack();
    scene.steering().creating();
    scene.steering().spoil();
    for (ReaderState state : List.of(ReaderState.RECEIVING, ReaderState.ERROR)) {
      scene.peers().forEach(peer -> peer.reports = state);
      scene.hold(Scene.SETTLE);
    }
  }

  @Case(value = MON_ABSENT_ID, risky = true)
  static void takesAStatusWithoutIdsAsItsOwn(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().creating();
    scene.steering().spoil();
    scene.blaming(
        MON_ABSENT_ID,
        () -> {
          scene
              .peers()
              .forEach(
                  peer ->
                      peer.block =
                          own ->
                              List.of(
                                  ReaderStatus.of(
                                      null, 0, 0, ReaderState.RECEIVING_AND_READY.code())));
          scene.hold(Scene.SETTLE);
        });
  }

  @Case(MON_VALID_BIT)
  static void keepsTheValidBitWhileAPeerWarns(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().producing();
    scene.blaming(
        MON_VALID_BIT,
        () -> report(scene, watched(scene).get(0), ReaderState.WARNING, ReaderState.CONSUMING));
  }

  @Case(MON_WRITER_WARNING)
  static void warnsWhileAnyPeerDoes(Bench bench) {
    Scene scene = withData(bench);
    bench.require(
        bench.monitoring() != null,
        "needs control.opcua, as the wire does not show a writer's warning");
    for (Peer peer : watched(scene)) {
      scene.steering().producing();
      report(
          scene,
          peer,
          ReaderState.WARNING,
          ReaderState.RECEIVING_AND_READY,
          ReaderState.CONSUMING,
          ReaderState.RECEIVING_AND_READY,
          ReaderState.CONSUMING);
    }
  }

  @Case(value = MON_WRITER_ERROR, risky = true)
  static void failsWhenAnyPeerDoes(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().requireWayBack();
    for (Peer peer : watched(scene)) {
      for (ReaderState before : List.of(ReaderState.CONSUMING, ReaderState.WARNING)) {
        scene.steering().producing();
        report(scene, peer, ReaderState.RECEIVING_AND_READY, before);
        peer.reports = ReaderState.ERROR;
        scene.hold(1);
        long first = bench.now();
        if (scene.holdUntil(() -> !scene.allWriters(Output.DATA), Scene.SETTLE)) {
          scene
              .measurements()
              .latency("writer: a peer's Error to the end of data", scene.shownAt() - first);
        }
        scene.hold(Scene.SETTLE);
      }
    }
  }

  @Case(value = MON_WRITER_ERROR_LATCH, risky = true)
  static void staysInErrorWhateverItsPeersReport(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().requireWayBack();
    scene.steering().producing();
    for (ReaderState state :
        List.of(
            ReaderState.ERROR,
            ReaderState.CONSUMING,
            ReaderState.WAITING,
            ReaderState.RECEIVING_AND_READY)) {
      scene.peers().forEach(peer -> peer.reports = state);
      scene.hold(Scene.SETTLE);
    }
  }

  @Case(value = MON_VIRTUAL_READER, risky = true)
  static void followsAPeerThatFallsBack(Bench bench) {
    Scene scene = withData(bench);
    scene.steering().requireWayBack();
    Peer peer = watched(scene).get(0);
    for (ReaderState before : List.of(ReaderState.CONSUMING, ReaderState.WARNING)) {
      scene.steering().producing();
      report(
          scene,
          peer,
          before,
          ReaderState.WAITING,
          ReaderState.RECEIVING_AND_READY,
          ReaderState.ERROR);
    }
  }

  private static void report(Scene scene, Peer peer, ReaderState... states) {
    for (ReaderState state : states) {
      peer.reports = state;
      scene.hold(Scene.SETTLE);
    }
  }

  /** The scene, if a writer has both data to hold back and a peer to wait for. */
  private static Scene withData(Bench bench) {
    Scene scene = Scene.of(bench);
    bench.require(
        !watched(scene).isEmpty(), "needs a monitored writer with fields that watches a reader");
    return scene;
  }

  private static List<Peer> watched(Scene scene) {
    List<Monitoring.Writer> writers = scene.parts().writers();
    return scene.peers().stream()
        .filter(
            peer ->
                IntStream.range(0, writers.size())
                    .anyMatch(
                        i -> scene.hasData(i) && writers.get(i).watches().contains(peer.index())))
        .toList();
  }
}

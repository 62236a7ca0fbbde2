package org.uadpspec.conformance.monitoring;

import static org.uadpspec.spec.catalogue.Requirement.MON_INVALID_MESSAGE;
import static org.uadpspec.spec.catalogue.Requirement.MON_LOSS_LIMIT;
import static org.uadpspec.spec.catalogue.Requirement.MON_MIXED_MESSAGES;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_CONSUME;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR_LATCH;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_READY;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECOVER;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_WARNING;
import static org.uadpspec.spec.catalogue.Requirement.MON_REPEATED_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATES_ONLY;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.monitoring.ReaderState;

/** The reader's transitions. A case sets the stage; the oracle judges each cycle that passes. */
final class ReaderCases {
  private ReaderCases() {}

  @Case(value = MON_READER_READY, early = true)
  static void becomesReadyOnStatusMessages(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().creating();
    scene.hold(Scene.SETTLE);
  }

  @Case(value = MON_READER_RECEIVE, risky = true)
  static void waitsWithoutLimitForItsWriter(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().waiting();
    scene.hold(Scene.SETTLE + scene.exchange().mostToleratedLosses());
    for (Peer peer : scene.peers()) {
      scene.steering().spoil();
      peer.behave(false, ReaderState.WAITING);
      scene.hold(Scene.SETTLE);
    }
  }

  @Case(MON_READER_CONSUME)
  static void consumesOnceTheValidBitIsTrue(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().producing();
    for (Peer peer : scene.peers()) {
      for (boolean valid : List.of(false, true)) {
        peer.valid = valid;
        scene.hold(Scene.SETTLE);
      }
    }
  }

  @Case(MON_READER_WARNING)
  static void warnsOfALostCycle(Bench bench) {
    eachTolerantPeer(
        bench,
        (scene, peer) -> {
          scene.lose(peer, Math.min(2, peer.toleratedLosses()));
          scene.hold(Scene.SETTLE);
        });
  }

  @Case(value = MON_READER_WARNING, risky = true)
  static void warnsBeforeAnyData(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.steering().requireWayBack();
    scene.steering().creating();
    scene.steering().spoil();
    scene.silencePeers();
    scene.hold(Scene.SETTLE);
  }

  @Case(MON_READER_RECOVER)
  static void recoversIntoTheStateThatTheMessageAllows(Bench bench) {
    eachTolerantPeer(
        bench,
        (scene, peer) -> {
          for (boolean valid : List.of(true, false)) {
            scene.lose(peer, Math.min(2, peer.toleratedLosses()));
            peer.valid = valid;
            scene.hold(Scene.SETTLE);
          }
          peer.valid = true;
          scene.hold(3);
        });
  }

  @Case(MON_LOSS_LIMIT)
  static void toleratesItsNumberOfLosses(Bench bench) {
    eachTolerantPeer(
        bench,
        (scene, peer) -> {
          // Twice, as Consuming must have cleared the count in between.
          for (int round = 0; round < 2; round++) {
            scene.lose(peer, peer.toleratedLosses());
            scene.hold(Scene.SETTLE);
          }
        });
  }

  @Case(value = MON_LOSS_LIMIT, risky = true)
  static void failsOnOneLossMore(Bench bench) {
    eachPeerToError(
        bench,
        (scene, peer) -> {
          scene.lose(peer, peer.toleratedLosses() + 1);
          scene.blaming(MON_LOSS_LIMIT, () -> scene.hold(Scene.SETTLE));
        });
  }

  @Case(value = MON_READER_ERROR, risky = true)
  static void failsWhenItsWriterStaysAway(Bench bench) {
    eachPeerToError(
        bench,
        (scene, peer) -> {
          long last = bench.now();
          peer.sending = Peer.Sending.NOTHING;
          BooleanSupplier noticed =
              () ->
                  scene.stateOf(peer.index()) == ReaderState.ERROR
                      || scene.stateOf(peer.index()) == null;
          if (scene.holdUntil(noticed, peer.toleratedLosses() + Scene.SETTLE)) {
            scene
                .measurements()
                .latency(
                    peer.subscriber().reader().name() + ": last message to Error",
                    scene.shownAt() - last);
          }
          scene.hold(Scene.SETTLE);
        });
  }

  @Case(value = MON_READER_ERROR_LATCH, risky = true)
  static void staysInErrorAndTakesNoData(Bench bench) {
    eachPeerToError(
        bench,
        (scene, peer) -> {
          scene.lose(peer, peer.toleratedLosses() + 3);
          refusesData(scene, peer, "after Error");
          peer.behave(false, ReaderState.WAITING);
          scene.hold(Scene.SETTLE);
          bench.require(
              scene.stateOf(peer.index()) != null,
              "the device is silent in Error; it takes control.opcua to see its reader");
        });
  }

  @Case(MON_INVALID_MESSAGE)
  static void usesNoDataOfAMessageThatIsNotValid(Bench bench) {
    Scene scene = Scene.of(bench);
    List<Peer> shown =
        scene.peers().stream()
            .filter(peer -> !peer.subscriber().testimony().fields().isEmpty())
            .toList();
    bench.require(!shown.isEmpty(), "needs a witness in the reader that shows a value");
    for (Peer peer : shown) {
      scene.steering().producing();
      bench.require(
          showsNewData(scene, peer) != null, "the witness did not show the data of valid messages");
      peer.valid = false;
      refusesData(scene, peer, "while the valid bit is false");
      peer.valid = true;
      scene.hold(3);
    }
  }

  private static void refusesData(Scene scene, Peer peer, String when) {
    Testimony.Sighting taken = showsNewData(scene, peer);
    // A reader that has left Error by way of MessageReceiveTimeout may consume again.
    if (taken != null && !(peer.valid && scene.stateOf(peer.index()) == ReaderState.CONSUMING)) {
      throw new Failed(
          Failed.Kind.SEEN,
          peer.subscriber()
              .evidence(
                  taken.frame(),
                  "no data is used " + when,
                  "the value " + taken.value() + " showed"));
    }
  }

  private static Testimony.@Nullable Sighting showsNewData(Scene scene, Peer peer) {
    Subscriber reader = peer.subscriber();
    long since = scene.bench().now();
    String value = reader.text(reader.watchedField(), reader.stage());
    scene.hold(
        Scene.SETTLE + (int) (reader.testimony().samplingInterval() / scene.exchange().interval()));
    return reader.testimony().firstShowing(reader.watchedField(), value, since);
  }

  @Case(value = MON_REPEATED_NUMBER, risky = true)
  static void countsNoMessageWithAnOldNumber(Bench bench) {
    for (Peer.Sending stale : List.of(Peer.Sending.SAME_NUMBER, Peer.Sending.OLDER_NUMBERS)) {
      eachPeerToError(
          bench,
          (scene, peer) -> {
            Long keepAliveTime = peer.subscriber().reader().group().keepAliveTime();
            int cycles = peer.toleratedLosses() + 3;
            bench.require(
                peer.subscriber().masks().has(DataSetMessageContent.SEQUENCE_NUMBER),
                "needs SequenceNumber in the reader's dataSetMessageContentMask");
            bench.require(
                keepAliveTime == null
                    || 2 * keepAliveTime > (cycles + 2) * scene.exchange().interval(),
                "the reader forgets its numbers too soon; keepAliveTime is too short");
            // Its status must not reach the virtual reader either.
            peer.reports = ReaderState.ERROR;
            peer.sending = stale;
            scene.hold(Math.min(peer.toleratedLosses(), 2));
            peer.behave(true, ReaderState.CONSUMING);
            scene.hold(Scene.SETTLE);
            peer.sending = stale;
            scene.hold(cycles);
            peer.sending = Peer.Sending.NEW_NUMBERS;
            scene.hold(3);
          });
    }
  }

  @Case(MON_MIXED_MESSAGES)
  static void findsItsMessageAmongPlainOnes(Bench bench) {
    Scene scene = Scene.of(bench);
    List<Peer> roomy =
        scene.peers().stream().filter(peer -> peer.subscriber().hasRoomFor(3)).toList();
    bench.require(!roomy.isEmpty(), "needs a PayloadHeader and a dataSetWriterId in the reader");
    List<Stimulus.Neighbour> plain = List.of(new Stimulus.Stranger(0));
    for (Peer peer : roomy) {
      scene.steering().producing();
      int cycles =
          bench.control().canRestart() ? Scene.SETTLE : Math.min(peer.toleratedLosses(), 2);
      scene.blaming(
          MON_MIXED_MESSAGES,
          () -> {
            peer.carrier = () -> Stimulus.keyFrame("between two plain ones").between(plain, plain);
            scene.hold(cycles);
            peer.behave(true, ReaderState.CONSUMING);
            scene.hold(3);
          });
    }
  }

  @Case(MON_STATES_ONLY)
  static void worksWithoutProcessData(Bench bench) {
    Scene scene = Scene.of(bench);
    bench.require(
        scene.parts().readers().stream().anyMatch(reader -> reader.writer().isHeartbeat()),
        "needs fields: [] in a reader with monitoring");
    scene.steering().creating();
    scene.blaming(MON_STATES_ONLY, scene.steering()::producing);
  }

  /** Runs the steps from a working exchange, for each peer whose reader tolerates a loss. */
  private static void eachTolerantPeer(Bench bench, BiConsumer<Scene, Peer> steps) {
    Scene scene = Scene.of(bench);
    List<Peer> tolerant =
        scene.peers().stream().filter(peer -> peer.toleratedLosses() > 0).toList();
    bench.require(!tolerant.isEmpty(), "needs toleratedLosses of at least 1");
    for (Peer peer : tolerant) {
      scene.steering().producing();
      steps.accept(scene, peer);
    }
  }

  /** Runs steps that end in Error, from a working exchange for each peer. */
  private static void eachPeerToError(Bench bench, BiConsumer<Scene, Peer> steps) {
    Scene scene = Scene.of(bench);
    scene.steering().requireWayBack();
    for (Peer peer : scene.peers()) {
      scene.steering().producing();
      steps.accept(scene, peer);
    }
  }
}

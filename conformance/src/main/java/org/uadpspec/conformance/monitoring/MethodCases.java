package org.uadpspec.conformance.monitoring;

import static org.uadpspec.spec.catalogue.Requirement.MON_LEAVE_OPERATIONAL;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RESET;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_START;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_STOP;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_RESET;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_START;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_STOP;

import java.util.List;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;

/** The transitions that come from outside: starts, resets, stops, and leaving Operational. */
final class MethodCases {
  /** A state into which the tester can bring a part, and in which it can call a method. */
  private enum Stage {
    PREPARE,
    WAITING_AND_CREATING,
    READY,
    PRODUCING,
    PEERS_WARN,
    LOSING,
    ERROR,
    STOPPED
  }

  private MethodCases() {}

  @Case(value = MON_READER_START, risky = true)
  static void readerStartsWaiting(Bench bench) {
    starts(Scene.of(bench), Part.Kind.READER);
  }

  @Case(value = MON_WRITER_START, risky = true)
  static void writerStartsCreating(Bench bench) {
    starts(Scene.of(bench), Part.Kind.WRITER);
  }

  private static void starts(Scene scene, Part.Kind kind) {
    if (scene.parts().selfStarting()) {
      scene.steering().waiting();
    } else {
      scene.requireMethod(Event.START);
      scene.steering().fresh();
      scene.steering().spoil();
      // Neither messages nor time start it.
      scene.peers().forEach(peer -> peer.behave(true, ReaderState.RECEIVING_AND_READY));
      scene.hold(Scene.SETTLE);
      scene.silencePeers();
      scene.hold(2);
      scene.steering().call(parts(scene, kind), Event.START);
    }
    scene.hold(Scene.SETTLE);
  }

  @Case(value = MON_READER_RESET, risky = true)
  static void readerIsResetFromErrorOnly(Bench bench) {
    calls(bench, Part.Kind.READER, Event.RESET, Stage.PRODUCING, Stage.ERROR);
  }

  @Case(value = MON_WRITER_RESET, risky = true)
  static void writerIsResetFromErrorOnly(Bench bench) {
    calls(bench, Part.Kind.WRITER, Event.RESET, Stage.PRODUCING, Stage.ERROR);
  }

  @Case(value = MON_READER_STOP, risky = true)
  static void readerStopsWhileItRuns(Bench bench) {
    stops(bench, Part.Kind.READER);
  }

  @Case(value = MON_WRITER_STOP, risky = true)
  static void writerStopsWhileItRuns(Bench bench) {
    stops(bench, Part.Kind.WRITER);
  }

  private static void stops(Bench bench, Part.Kind kind) {
    Scene scene = Scene.of(bench);
    scene.requireMethod(Event.STOP);
    if (bench.control().launches()) {
      // Once a peer has been ready, a stale virtual reader could excuse an Error after a stop.
      bench.device().restart();
    }
    if (scene.offers(Event.LEAVE_STOPPED)) {
      calls(bench, kind, Event.LEAVE_STOPPED, Stage.STOPPED);
    }
    calls(
        bench,
        kind,
        Event.STOP,
        Stage.WAITING_AND_CREATING,
        Stage.READY,
        Stage.PRODUCING,
        kind == Part.Kind.READER ? Stage.LOSING : Stage.PEERS_WARN,
        Stage.ERROR);
  }

  @Case(value = MON_LEAVE_OPERATIONAL, risky = true)
  static void returnsToInitFromEveryState(Bench bench) {
    Scene scene = Scene.of(bench);
    scene.requireMethod(Event.NOT_OPERATIONAL);
    for (Stage stage : Stage.values()) {
      callAt(scene, stage, scene.all(), Event.NOT_OPERATIONAL);
    }
  }

  private static void calls(Bench bench, Part.Kind kind, Event method, Stage... stages) {
    Scene scene = Scene.of(bench);
    scene.requireMethod(method);
    scene.steering().requireWayBack();
    for (Stage stage : stages) {
      callAt(scene, stage, parts(scene, kind), method);
    }
  }

  private static void callAt(Scene scene, Stage stage, List<Part> parts, Event method) {
    bring(scene, stage);
    scene.steering().call(parts, method);
    scene.hold(Scene.SETTLE);
  }

  private static void bring(Scene scene, Stage stage) {
    switch (stage) {
      case PREPARE -> scene.steering().fresh();
      case WAITING_AND_CREATING -> scene.steering().waiting();
      case READY -> {
        scene.steering().creating();
        scene.hold(Scene.SETTLE - 2);
      }
      case PRODUCING -> scene.steering().producing();
      case PEERS_WARN -> {
        scene.steering().producing();
        scene.peers().forEach(peer -> peer.reports = ReaderState.WARNING);
        scene.hold(Scene.SETTLE - 2);
      }
      case LOSING -> {
        scene.steering().producing();
        scene.silencePeers();
        scene.hold(2);
      }
      case ERROR -> {
        scene.steering().producing();
        scene.peers().forEach(peer -> peer.reports = ReaderState.ERROR);
        scene.hold(Scene.SETTLE - 2);
        scene.silencePeers();
        scene.hold(Scene.SETTLE + scene.exchange().mostToleratedLosses());
      }
      case STOPPED -> {
        bring(scene, Stage.READY);
        scene.steering().call(scene.all(), Event.STOP);
        scene.hold(Scene.SETTLE);
      }
    }
  }

  private static List<Part> parts(Scene scene, Part.Kind kind) {
    return scene.all().stream().filter(part -> part.kind() == kind).toList();
  }
}

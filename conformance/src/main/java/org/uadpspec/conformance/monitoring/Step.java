package org.uadpspec.conformance.monitoring;

import java.util.List;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;

/** One thing that the tester does in an action chain. */
sealed interface Step {
  void perform(Scene scene);

  /** A peer sends from now on, with this valid bit and reporting this state. */
  record Send(int peer, boolean valid, ReaderState reports) implements Step {
    @Override
    public void perform(Scene scene) {
      scene.peers().get(peer).behave(valid, reports);
      scene.hold(Scene.SETTLE - 2);
    }

    @Override
    public String toString() {
      return "peer "
          + (peer + 1)
          + " reports "
          + reports.displayName()
          + " with the valid bit "
          + valid;
    }
  }

  /** A peer's messages are lost, or come with an old number, for some cycles. */
  record Lose(int peer, int cycles, boolean repeating) implements Step {
    @Override
    public void perform(Scene scene) {
      Peer sender = scene.peers().get(peer);
      Peer.Sending before = sender.sending;
      sender.sending =
          repeating && before == Peer.Sending.NEW_NUMBERS
              ? Peer.Sending.SAME_NUMBER
              : Peer.Sending.NOTHING;
      scene.hold(cycles);
      sender.sending = before;
      scene.hold(3);
    }

    @Override
    public String toString() {
      return "peer "
          + (peer + 1)
          + (repeating ? " repeats its number for " : " is lost for ")
          + cycles
          + (cycles == 1 ? " cycle" : " cycles");
    }
  }

  /** A method is called. */
  record Call(Part part, Event method) implements Step {
    @Override
    public void perform(Scene scene) {
      scene.steering().call(List.of(part), method);
      scene.hold(Scene.SETTLE - 2);
    }

    @Override
    public String toString() {
      return method.displayName()
          + " on "
          + (part.isReader() ? "reader " : "writer ")
          + (part.index() + 1);
    }
  }

  /** The device goes back to its start, by its methods or by a restart. */
  record Reset() implements Step {
    @Override
    public void perform(Scene scene) {
      scene.steering().waiting();
      scene.steering().spoil();
    }

    @Override
    public String toString() {
      return "back to the start";
    }
  }
}

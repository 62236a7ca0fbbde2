package org.uadpspec.conformance.monitoring;

import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.StateWitness;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.spec.monitoring.ReaderState;

/**
 * The monitoring witness. The stimulus takes the place of the peer's message for a few cycles, and
 * a reader that ignores it shows Warning.
 */
final class StateProbe implements StateWitness {
  private final Scene scene;
  private final Peer peer;
  private boolean calibrated;

  StateProbe(Scene scene, Peer peer) {
    this.scene = scene;
    this.peer = peer;
  }

  @Override
  public boolean counts(Stimulus stimulus) {
    // A device that acts on a message at once may be out of Warning before it reports one loss.
    int cycles = Math.min(2, peer.toleratedLosses());
    Scene.of(scene.bench())
        .bench()
        .require(cycles > 0, "the monitoring witness needs toleratedLosses of at least 1");
    if (!calibrated) {
      scene
          .bench()
          .require(
              warns(() -> peer.sending = Peer.Sending.NOTHING, cycles),
              "the reader does not show Warning for the losses that it tolerates");
      calibrated = true;
    }
    return !warns(
        () -> {
          peer.carrier = stimulus::copy;
          peer.doubtful = true;
        },
        cycles);
  }

  private boolean warns(Runnable change, int cycles) {
    scene.steering().producing();
    change.run();
    boolean warned = false;
    for (int i = 0; i < cycles + 3; i++) {
      if (i == cycles) {
        peer.behave(true, ReaderState.CONSUMING);
      }
      scene.hold(1);
      warned |= scene.stateOf(peer.index()) != ReaderState.CONSUMING;
    }
    if (!scene.exchange().wasUndisturbed(cycles + 4)) {
      throw new CaseEnded.Disturbed(scene.exchange().disturbance());
    }
    return warned;
  }
}

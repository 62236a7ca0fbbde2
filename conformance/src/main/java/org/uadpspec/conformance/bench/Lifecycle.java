package org.uadpspec.conformance.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;

/** Starts and restarts the device, and has all on the bench forget its former life. */
public final class Lifecycle {
  private static final long LAST_MESSAGES = 10 * Durations.MILLISECOND;

  private final Bench bench;
  private final DeviceControl control;
  private final WitnessFeed witnesses;
  private final Punctuality punctuality;
  private long startedAt;

  Lifecycle(Bench bench, DeviceControl control, WitnessFeed witnesses, Punctuality punctuality) {
    this.bench = bench;
    this.control = control;
    this.witnesses = witnesses;
    this.punctuality = punctuality;
  }

  /** Starts the device, if that is the tester's to do. */
  public void start() {
    startedAt = bench.now();
    if (control.launches()) {
      bench.watch().judge().deviceStarted(startedAt);
      bench.subscribers().forEach(subscriber -> subscriber.source().reset(startedAt));
    }
    control.start();
    witnesses.deviceStarted();
    punctuality.resume(bench.now());
  }

  /** Restarts the device, and does not wait for it. Skips the case if that cannot be done. */
  public void restart() {
    bench.require(control.canRestart(), "needs control.launch or control.restart");
    bench.watch().judge().interrupt();
    control.stop();
    if (!control.launches()) {
      startAnew();
      bench.require(control.canRestart(), "nobody restarted the device when asked");
    }
    punctuality.resume(bench.now());
    // Its last messages belong to its former life.
    bench.idle(LAST_MESSAGES);
    bench.watch().judge().interrupt();
    bench.subscribers().forEach(Subscriber::deviceRestarted);
    Background background = bench.background();
    if (background != null) {
      background.deviceRestarted();
    }
    start();
  }

  private void startAnew() {
    try {
      control.start();
    } catch (ControlException failed) {
      // The signal that stops the run ends the restart command too.
      throw bench.isStopped() ? new CaseEnded.Interrupted() : failed;
    }
  }

  /** When the device was last started or restarted. */
  public long startedAt() {
    return startedAt;
  }

  /** Waits until a device that has just started publishes or prints, and its server answers. */
  public boolean awaitSignOfLife() {
    return bench.await(
            () -> (witnesses.hasSignSince(startedAt) && witnesses.serverAnswers()) || hasEnded(),
            bench.profile().control().startupTime())
        && !hasEnded();
  }

  /** Waits for the device's OPC UA server, if it has one. Null once it answers, else why not. */
  public @Nullable String awaitServer() {
    bench.await(
        () -> witnesses.serverAnswers() || hasEnded(), bench.profile().control().startupTime());
    return hasEnded() ? null : witnesses.serverTrouble();
  }

  /** What a process that has ended printed last, as advice; empty if there is nothing. */
  public String lastWords() {
    List<String> output = hasEnded() ? control.lastOutput() : List.of();
    return output.isEmpty() ? "" : "Its last output: " + output.get(output.size() - 1);
  }

  private boolean hasEnded() {
    return control.exit() != null;
  }
}

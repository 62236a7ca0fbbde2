package org.uadpspec.junit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.Station;

/** Holds an {@link InJvmDevice} as if it were a launched process. */
final class InJvmHost implements DeviceControl {
  /** What a JVM exits with after an uncaught exception. */
  private static final Exit CRASHED = new Exit(1);

  private final SimulatedNetwork network;
  private final Transport transport;
  private final InJvmDevice.Factory factory;
  private SimulatedNetwork.@Nullable Attachment<Life> attachment;
  private @Nullable Throwable crash;
  private @Nullable Throwable firstCrash;

  InJvmHost(SimulatedNetwork network, Transport transport, InJvmDevice.Factory factory) {
    this.network = network;
    this.transport = transport;
    this.factory = factory;
  }

  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public void start() {
    crash = null;
    attachment = network.attach(transport.subscribes(), transport.publishes(), Life::new);
  }

  @Override
  public void stop() {
    if (attachment != null) {
      attachment.detach();
      attachment = null;
    }
  }

  @Override
  public @Nullable Exit exit() {
    return crash == null ? null : CRASHED;
  }

  @Override
  public List<String> lastOutput() {
    return crash == null ? List.of() : List.of(describe(crash));
  }

  /** The first exception that the device threw in any of its lives. */
  @Nullable Throwable firstCrash() {
    return firstCrash;
  }

  /** The exception with its innermost frame outside the JDK. */
  static String describe(Throwable thrown) {
    return thrown
        + Arrays.stream(thrown.getStackTrace())
            .filter(frame -> !"java.base".equals(frame.getModuleName()))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
  }

  private final class Life implements Station {
    private final InJvmDevice device;
    private long due;

    Life(Sender sender) {
      device = factory.start(datagram -> sender.send(datagram.clone()));
      due = network.clock().now();
    }

    @Override
    public void receive(Datagram datagram) {
      long now = network.clock().now();
      guarded(() -> device.receive(datagram.payload().clone(), now));
      wake(now);
    }

    @Override
    public long nextWake() {
      return crash == null ? due : NEVER;
    }

    @Override
    public void wake(long now) {
      guarded(() -> due = device.poll(now));
      if (nextWake() <= now) {
        throw new IllegalStateException(
            "InJvmDevice.poll(%d) returned %d; it must return a later time, not a delay, or NEVER"
                .formatted(now, due));
      }
    }

    private void guarded(Runnable call) {
      if (crash != null) {
        return;
      }
      try {
        call.run();
      } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError thrown) {
        // The last two are what deep nesting and a false length do to a decoder.
        crash = thrown;
        firstCrash = firstCrash == null ? thrown : firstCrash;
      }
    }
  }
}

package org.uadpspec.conformance.device;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.link.SimulatedNetwork;

/** The reference device on a simulated network, held as if it were a launched process. */
public final class SimulatedDevice implements DeviceControl {
  private final SimulatedNetwork network;
  private final Profile profile;
  private final Faults faults;
  private final Deque<String> lines = new ArrayDeque<>();
  private SimulatedNetwork.@Nullable Attachment<ReferenceDevice> attachment;
  private @Nullable Exit exit;
  private long seed;

  public SimulatedDevice(SimulatedNetwork network, Profile profile, Faults faults, long seed) {
    this.network = network;
    this.profile = profile;
    this.faults = faults;
    this.seed = seed;
  }

  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public void start() {
    exit = null;
    attachment =
        network.attach(
            profile.transport().subscribes(),
            faults.destination(profile.transport().publishes()),
            sender ->
                new ReferenceDevice(
                    profile,
                    faults,
                    sender,
                    seed++,
                    lines::addLast,
                    crash -> exit = new Exit(Breakdown.CRASH_EXIT_CODE)));
  }

  @Override
  public void stop() {
    if (attachment != null) {
      attachment.detach();
      attachment = null;
    }
    lines.clear();
  }

  /** A device that waits for its Start methods has them on offer, as if by a server. */
  @Override
  public @Nullable MonitoringAccess monitoring() {
    return attachment == null || profile.monitoring().selfStarting()
        ? null
        : attachment.station().monitoring();
  }

  @Override
  public @Nullable Exit exit() {
    return exit;
  }

  @Override
  public @Nullable String pollLine() {
    return lines.pollFirst();
  }
}

package org.uadpspec.conformance.run;

import java.util.List;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.SimulatedDevice;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.link.SimulatedNetwork;

/** A simulated device that runs already, and that the tester cannot restart. */
class Held implements DeviceControl {
  final SimulatedDevice device;

  Held(SimulatedNetwork network, Profile profile, Fault... faults) {
    device = new SimulatedDevice(network, profile, Faults.of(List.of(faults)), 1);
    device.start();
  }

  @Override
  public boolean launches() {
    return false;
  }

  @Override
  public boolean canRestart() {
    return false;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {
    throw new AssertionError("it cannot be stopped");
  }

  @Override
  public void close() {}
}

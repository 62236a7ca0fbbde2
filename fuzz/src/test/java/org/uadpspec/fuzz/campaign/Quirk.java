package org.uadpspec.fuzz.campaign;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.ReferenceDevice;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.Station;

/** A sound device with a habit that a test gives it. */
class Quirk implements Station {
  final Station sound;

  Quirk(Station sound) {
    this.sound = sound;
  }

  /** Holds such a device as if it were a process. */
  static final class Host implements DeviceControl {
    final Deque<String> lines = new ArrayDeque<>();
    final SimulatedNetwork network;
    final Profile profile;
    final BiFunction<Station, Host, Quirk> quirk;
    SimulatedNetwork.Attachment<Quirk> attachment;
    Sender sender;
    Exit exit;
    int starts;
    boolean launches = true;

    Host(SimulatedNetwork network, Profile profile, BiFunction<Station, Host, Quirk> quirk) {
      this.network = network;
      this.profile = profile;
      this.quirk = quirk;
    }

    Station boot() {
      return new ReferenceDevice(profile, Faults.of(List.of()), sender, 1, lines::add, crash -> {});
    }

    @Override
    public boolean launches() {
      return launches;
    }

    @Override
    public boolean canRestart() {
      return launches;
    }

    @Override
    public void start() {
      exit = null;
      starts++;
      attachment =
          network.attach(
              profile.transport().subscribes(),
              profile.transport().publishes(),
              given -> {
                sender = given;
                return quirk.apply(boot(), this);
              });
    }

    @Override
    public void stop() {
      if (attachment != null) {
        attachment.detach();
        attachment = null;
      }
      lines.clear();
    }

    @Override
    public Exit exit() {
      return exit;
    }

    @Override
    public String pollLine() {
      return lines.poll();
    }

    @Override
    public void close() {
      stop();
    }
  }

  @Override
  public void receive(Datagram datagram) {
    sound.receive(datagram);
  }

  @Override
  public long nextWake() {
    return sound.nextWake();
  }

  @Override
  public void wake(long now) {
    sound.wake(now);
  }
}

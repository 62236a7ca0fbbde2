package org.uadpspec.conformance.cases;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.SimulatedNetwork;
import org.uadpspec.wire.link.Station;

/** Another machine on the device's link, which sends the same bytes once in each millisecond. */
final class Bystander implements Station {
  private final Sender sender;
  private final byte[] bytes;
  private long due;

  private Bystander(Sender sender, byte[] bytes) {
    this.sender = sender;
    this.bytes = bytes;
    this.due = sender.clock().now();
  }

  /** Runs the cases of one requirement, during which the bytes go where the device publishes. */
  static Result beside(Profile profile, byte[] bytes, Requirement requirement, Fault... faults) {
    SimulatedNetwork network = new SimulatedNetwork(1);
    Consumer<String> progress =
        doing -> {
          if (doing.startsWith("case 1 ")) {
            network.attach(
                null, profile.transport().publishes(), sender -> new Bystander(sender, bytes));
          }
        };
    Selection only = Selection.of(List.of(requirement.id()), List.of());
    return Simulation.run(
            network, profile, List.of(faults), new LiveTest.Options(only, 1, 0L, progress))
        .result(requirement);
  }

  static byte[] metaData(PublisherId publisher, int writer, String name) {
    Announced content = new Announced.MetaData(writer, name, List.of(), new UUID(0, 0), 1, 1, 0);
    return Encoder.encode(
        NetworkMessage.of(
            Announcements.header(publisher, NetworkMessageHeader.Type.ANNOUNCEMENT),
            Announcements.of(0, content)));
  }

  @Override
  public void receive(Datagram datagram) {}

  @Override
  public long nextWake() {
    return due;
  }

  @Override
  public void wake(long now) {
    sender.send(bytes.clone());
    due = now + Durations.MILLISECOND;
  }
}

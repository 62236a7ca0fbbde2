package org.uadpspec.conformance.opcua.client;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.value.ValueText;

/** The variables that the profile's {@code opcua} witnesses name, as one session knows them. */
final class WitnessNodes {
  private record Target(int reader, int field, NodeId node) {}

  private record Status(int reader, NodeId node) {}

  private final Session session;
  private final List<Target> targets = new ArrayList<>();
  private final List<Status> states = new ArrayList<>();

  WitnessNodes(Profile profile, Session session, Switches switches)
      throws ServerTrouble, InterruptedException {
    this.session = session;
    for (int i = 0; i < profile.readers().size(); i++) {
      Witnesses.OpcUa witness = profile.readers().get(i).witnesses().opcua();
      if (witness == null) {
        continue;
      }
      for (Witnesses.Variable variable : witness.targets()) {
        targets.add(new Target(i, variable.field(), readable(variable.node())));
      }
      if (witness.state() != null) {
        states.add(new Status(i, state(witness.state(), profile, switches.state(i), i)));
      }
    }
  }

  private NodeId state(String named, Profile profile, Optional<NodeId> browsed, int reader)
      throws ServerTrouble, InterruptedException {
    NodeId node =
        named.equals(Witnesses.OpcUa.BROWSE)
            ? browsed.orElseThrow(
                () ->
                    ServerTrouble.passing(
                        "has no Status/State below PublishSubscribe for the ids of "
                            + profile.readers().get(reader).name()))
            : readable(named);
    if (state(session.read(AttributeId.Value, node)).isEmpty()) {
      throw ServerTrouble.passing("holds no PubSubState in " + node.toParseableString());
    }
    return node;
  }

  private NodeId readable(String name) throws ServerTrouble, InterruptedException {
    NodeId node =
        ExpandedNodeId.parse(name)
            .toNodeId(session.namespaces())
            .orElseThrow(() -> ServerTrouble.passing("does not know the namespace of " + name));
    StatusCode status = session.read(AttributeId.Value, node).statusCode();
    // Any other bad status is the variable's own, which may have no value yet.
    if (List.of(
            StatusCodes.Bad_NodeIdUnknown,
            StatusCodes.Bad_NodeIdInvalid,
            StatusCodes.Bad_AttributeIdInvalid,
            StatusCodes.Bad_NotReadable,
            StatusCodes.Bad_UserAccessDenied)
        .contains(status.value())) {
      throw ServerTrouble.passing("answers a read of " + name + " with " + Milo.name(status));
    }
    return node;
  }

  List<NodeId> nodes() {
    return Stream.concat(targets.stream().map(Target::node), states.stream().map(Status::node))
        .toList();
  }

  /** Takes one value for each of {@link #nodes}. */
  Reading reading(long asked, long answered, Iterator<DataValue> values) {
    List<Reading.Target> shown = new ArrayList<>();
    for (Target target : targets) {
      DataValue value = values.next();
      shown.add(
          new Reading.Target(
              target.reader(),
              target.field(),
              ValueText.of(Milo.value(value.value())),
              value.statusCode().isGood()));
    }
    List<Reading.Status> entered = new ArrayList<>();
    for (Status status : states) {
      state(values.next()).ifPresent(s -> entered.add(new Reading.Status(status.reader(), s)));
    }
    return new Reading(asked, answered, shown, entered);
  }

  private static Optional<PubSubState> state(DataValue value) {
    return PubSubState.parse(String.valueOf(value.value().value()));
  }
}

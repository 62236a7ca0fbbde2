package org.uadpspec.conformance.opcua.client;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;

/** The standard's Status objects of the profile's readers and of their groups. */
final class Switches {
  private record Switch(NodeId group, Method enable, Method disable) {}

  private final Map<Integer, NodeId> states = new HashMap<>();
  private final Map<Integer, Switch> groups = new HashMap<>();

  /** None, where nobody has looked. */
  Switches() {}

  Switches(Profile profile, Browser browser, Components components)
      throws ServerTrouble, InterruptedException {
    List<Optional<Components.Component>> readers = components.readersOf(profile);
    for (int i = 0; i < readers.size(); i++) {
      if (readers.get(i).isPresent()) {
        add(i, readers.get(i).get(), browser);
      }
    }
    // To disable a monitoring reader's group would end its exchange.
    for (int i = 0; i < readers.size(); i++) {
      if (profile.readers().get(i).isMonitoring()) {
        readers
            .get(i)
            .ifPresent(r -> groups.values().removeIf(s -> s.group().equals(r.group().id())));
      }
    }
  }

  private void add(int index, Components.Component reader, Browser browser)
      throws ServerTrouble, InterruptedException {
    Optional<Node> own = browser.child(reader.self().id(), NodeClass.Object, "Status");
    if (own.isPresent()) {
      browser
          .child(own.get().id(), NodeClass.Variable, "State")
          .ifPresent(state -> states.put(index, state.id()));
    }
    Optional<Node> group = browser.child(reader.group().id(), NodeClass.Object, "Status");
    if (group.isPresent()) {
      Optional<Node> enable = browser.child(group.get().id(), NodeClass.Method, "Enable");
      Optional<Node> disable = browser.child(group.get().id(), NodeClass.Method, "Disable");
      if (enable.isPresent() && disable.isPresent()) {
        NodeId status = group.get().id();
        groups.put(
            index,
            new Switch(
                reader.group().id(),
                new Method(status, enable.get().id()),
                new Method(status, disable.get().id())));
      }
    }
  }

  Optional<NodeId> state(int reader) {
    return Optional.ofNullable(states.get(reader));
  }

  /** Enable or Disable of the reader's group; null unless it has both. */
  @Nullable Method ofGroup(int reader, boolean enable) {
    Switch both = groups.get(reader);
    return both == null ? null : enable ? both.enable() : both.disable();
  }
}

package org.uadpspec.conformance.opcua.client;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.uadpspec.conformance.profile.Profile;

/** The standard's Status objects of the profile's readers and of their groups. */
final class Switches {
  /** The Status object of a ReaderGroup, with its two methods. */
  record Switch(NodeId status, NodeId enable, NodeId disable) {}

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
        groups.put(index, new Switch(group.get().id(), enable.get().id(), disable.get().id()));
      }
    }
  }

  Optional<NodeId> state(int reader) {
    return Optional.ofNullable(states.get(reader));
  }

  Optional<Switch> groupOf(int reader) {
    return Optional.ofNullable(groups.get(reader));
  }
}

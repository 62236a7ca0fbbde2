package org.uadpspec.conformance.opcua.client;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess.Snapshot;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.opcua.NodeSet;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * What a server has of the profile's monitoring readers and monitored writers. Only names and ids
 * lead to them, never NodeIds or a namespace.
 */
final class MonitoredParts {
  /**
   * A reader or writer of the profile.
   *
   * @param component null if the server has none with its ids
   * @param virtualReaders those that it has, or those that it feeds
   */
  record Found(
      String name,
      boolean isReader,
      Components.@Nullable Component component,
      @Nullable Node state,
      Map<Event, Method> methods,
      List<Node> virtualReaders) {}

  /**
   * A writer's image of the peer that a reader listens to.
   *
   * @param object null if no node is the target of both references
   */
  record Virtual(Found writer, Found reader, @Nullable Node object, @Nullable Node state) {
    String name() {
      return "the virtual reader of " + writer.name() + " that " + reader.name() + " feeds";
    }
  }

  private final Browser browser;
  private final List<Found> readers = new ArrayList<>();
  private final List<Found> writers = new ArrayList<>();
  private final List<List<Virtual>> virtuals = new ArrayList<>();

  MonitoredParts(Profile profile, Browser browser, Components components)
      throws ServerTrouble, InterruptedException {
    this.browser = browser;
    List<Optional<Components.Component>> objects = components.readersOf(profile);
    for (int i = 0; i < objects.size(); i++) {
      if (profile.readers().get(i).isMonitoring()) {
        readers.add(find(profile.readers().get(i).name(), true, objects.get(i)));
      }
    }
    for (Monitoring.Writer writer : profile.monitoring().writers()) {
      Found found =
          find(
              "writer " + writer.id(),
              false,
              components.writer(profile.publisherId(), writer.group(), writer.id()));
      writers.add(found);
      List<Virtual> watched = new ArrayList<>();
      for (int reader : writer.watches()) {
        watched.add(virtual(found, readers.get(reader)));
      }
      virtuals.add(watched);
    }
  }

  private Found find(String name, boolean isReader, Optional<Components.Component> component)
      throws ServerTrouble, InterruptedException {
    if (component.isEmpty()) {
      return new Found(name, isReader, null, null, Map.of(), List.of());
    }
    NodeId id = component.get().self().id();
    NodeId status = browser.child(id, NodeClass.Object, "Status").map(Node::id).orElse(id);
    Map<Event, Method> methods = new EnumMap<>(Event.class);
    for (Event event : Event.values()) {
      if (event.isCommand()) {
        NodeId owner = event == Event.OPERATIONAL || event == Event.NOT_OPERATIONAL ? status : id;
        browser
            .child(owner, NodeClass.Method, NodeSet.method(event, isReader))
            .ifPresent(method -> methods.put(event, new Method(owner, method.id())));
      }
    }
    ModelType reference =
        isReader ? ModelType.UPDATES_VIRTUAL_READER : ModelType.HAS_VIRTUAL_READER;
    List<Node> virtualReaders = new ArrayList<>();
    for (Node child : browser.children(id, NodeClass.Object)) {
      if (browser.lineage(child.reference()).names().contains(reference.browseName())) {
        virtualReaders.add(child);
      }
    }
    return new Found(name, isReader, component.get(), state(id), methods, virtualReaders);
  }

  private Virtual virtual(Found writer, Found reader) throws ServerTrouble, InterruptedException {
    Node object =
        writer.virtualReaders().stream()
            .filter(
                own -> reader.virtualReaders().stream().anyMatch(fed -> fed.id().equals(own.id())))
            .findFirst()
            .orElse(null);
    return new Virtual(writer, reader, object, object == null ? null : state(object.id()));
  }

  private @Nullable Node state(NodeId object) throws ServerTrouble, InterruptedException {
    return browser.child(object, NodeClass.Variable, NodeSet.STATE).orElse(null);
  }

  List<Found> all() {
    return Stream.concat(readers.stream(), writers.stream()).toList();
  }

  List<Virtual> virtualReaders() {
    return virtuals.stream().flatMap(List::stream).toList();
  }

  @Nullable Method method(Part part, Event command) {
    return (part.isReader() ? readers : writers).get(part.index()).methods().get(command);
  }

  /** The state variables of readers, writers and virtual readers; none if any is missing. */
  List<NodeId> stateNodes() {
    List<NodeId> nodes = new ArrayList<>();
    for (Found part : all()) {
      if (part.state() == null) {
        return List.of();
      }
      nodes.add(part.state().id());
    }
    for (Virtual virtual : virtualReaders()) {
      if (virtual.state() == null) {
        return List.of();
      }
      nodes.add(virtual.state().id());
    }
    return nodes;
  }

  /** Takes one value for each of {@link #stateNodes}. Null if any is no state. */
  @Nullable Snapshot snapshot(long asked, long answered, Iterator<DataValue> values) {
    List<ReaderState> read = take(readers.size(), values, ReaderState::byCode);
    List<WriterState> written = take(writers.size(), values, WriterState::byCode);
    List<List<ReaderState>> images = new ArrayList<>();
    boolean whole = read.size() == readers.size() && written.size() == writers.size();
    for (List<Virtual> watched : virtuals) {
      List<ReaderState> states = take(watched.size(), values, ReaderState::byCode);
      whole &= states.size() == watched.size();
      images.add(states);
    }
    return whole ? new Snapshot(asked, answered, read, written, images) : null;
  }

  private static <S> List<S> take(
      int count, Iterator<DataValue> values, IntFunction<Optional<S>> byCode) {
    List<S> states = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byCode.apply(code(values.next())).ifPresent(states::add);
    }
    return states;
  }

  /** -1 for a value that is no good number. */
  static int code(DataValue value) {
    return value.statusCode().isGood() && value.value().value() instanceof Number number
        ? number.intValue()
        : -1;
  }
}

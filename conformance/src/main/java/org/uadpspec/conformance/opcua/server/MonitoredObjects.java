package org.uadpspec.conformance.opcua.server;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.opcua.NodeSet;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.State;

/** Joins the states and methods of the extension's objects to the device. */
final class MonitoredObjects {
  /** The optional members that a monitored writer or monitoring reader has here. */
  static final Set<String> OPTIONAL =
      Set.of("LeaveStopped", "ToleratedLosses", "Status/Enable", "Status/Disable");

  private final Nodes nodes;
  private final ModelTypes types;
  private final Set<ServerFault> faults;
  private final Supplier<ServedDevice> device;

  MonitoredObjects(
      Nodes nodes, ModelTypes types, Set<ServerFault> faults, Supplier<ServedDevice> device) {
    this.nodes = nodes;
    this.types = types;
    this.faults = faults;
    this.device = device;
  }

  void reader(Instance object, int index, DataSetReader reader) {
    object.set("ToleratedLosses", uint(requireNonNull(reader.toleratedLosses())));
    show(object, states -> states.readers().get(index));
    command(object, Part.reader(index), () -> device.get().state(reader));
    if (faults.contains(ServerFault.PLAIN_READER_TYPE)) {
      nodes.retype(object.id(), NodeIds.DataSetReaderType);
    }
  }

  /** Gives the writer a virtual reader for each of the readers that feed it. */
  void writer(Instance object, int index, List<Instance> feeding) {
    show(object, states -> states.writers().get(index));
    command(object, Part.writer(index), () -> PubSubState.OPERATIONAL);
    for (int i = 0; i < feeding.size(); i++) {
      int position = i;
      Instance virtual =
          nodes.instantiate(
              object.id(),
              faults.contains(ServerFault.NO_WRITER_REFERENCE)
                  ? NodeIds.HasComponent
                  : types.id(ModelType.HAS_VIRTUAL_READER),
              "VirtualReader" + (i + 1),
              types.id(ModelType.VIRTUAL_READER),
              Set.of());
      show(virtual, states -> states.virtualReaders().get(index).get(position));
      if (!faults.contains(ServerFault.NO_READER_REFERENCE)) {
        nodes.link(feeding.get(i).id(), types.id(ModelType.UPDATES_VIRTUAL_READER), virtual.id());
      }
    }
    if (faults.contains(ServerFault.NO_STATE_VARIABLE)) {
      object.member(NodeSet.STATE).delete();
    }
    if (faults.contains(ServerFault.NO_RESET_METHOD)) {
      object.member(NodeSet.method(Event.RESET, false)).delete();
    }
  }

  private void show(Instance object, Function<MonitoringAccess.Snapshot, State> state) {
    object.show(
        NodeSet.STATE,
        () ->
            faults.contains(ServerFault.STALE_STATE_VARIABLE)
                ? 0
                : state.apply(requireNonNull(access().latest())).code());
  }

  private void command(Instance object, Part part, Supplier<PubSubState> whileEnabled) {
    for (Event method : List.of(Event.START, Event.RESET, Event.STOP, Event.LEAVE_STOPPED)) {
      object.onCall(
          NodeSet.method(method, part.isReader()), () -> access().call(part, method).join());
    }
    AtomicBoolean enabled = new AtomicBoolean(true);
    object.show(
        "Status/State", () -> (enabled.get() ? whileEnabled.get() : PubSubState.DISABLED).code());
    object.onCall(
        "Status/Enable", () -> enabled.compareAndSet(false, true) && tell(part, Event.OPERATIONAL));
    object.onCall(
        "Status/Disable",
        () -> enabled.compareAndSet(true, false) && tell(part, Event.NOT_OPERATIONAL));
  }

  /** The standard's switch has moved, whatever the extension makes of it. */
  private boolean tell(Part part, Event event) {
    return access().call(part, event).thenApply(taken -> true).join();
  }

  private MonitoringAccess access() {
    return device.get().monitoring();
  }
}

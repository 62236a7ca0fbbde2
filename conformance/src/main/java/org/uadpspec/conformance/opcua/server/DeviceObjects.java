package org.uadpspec.conformance.opcua.server;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.wire.link.NetworkUrl;

/** The device's connection, groups, writers and readers, below PublishSubscribe. */
final class DeviceObjects {
  private static final String PROFILES = "http://opcfoundation.org/UA-Profile/Transport/";
  private static final String STATE = "Status/State";

  private final Profile profile;
  private final Monitoring parts;
  private final Nodes nodes;
  private final ModelTypes types;
  private final Set<ServerFault> faults;
  private final Supplier<ServedDevice> device;
  private final MonitoredObjects monitored;
  private final TargetVariables targets;

  DeviceObjects(
      Profile profile, Nodes nodes, Set<ServerFault> faults, Supplier<ServedDevice> device) {
    this.profile = profile;
    this.parts = profile.monitoring();
    this.nodes = nodes;
    this.types = new ModelTypes(nodes, faults);
    this.faults = faults;
    this.device = device;
    this.monitored = new MonitoredObjects(nodes, types, faults, device);
    this.targets = new TargetVariables(nodes, device);
  }

  void build() {
    if (!parts.isEmpty()) {
      nodes.retype(NodeIds.PublishSubscribe, types.id(ModelType.ROOT));
    }
    nodes
        .find(NodeIds.PublishSubscribe_Status_State)
        .ifPresent(
            state -> Instance.show(state, () -> new Variant(PubSubState.OPERATIONAL.code())));
    Instance connection = connection();
    List<Instance> monitoringReaders = addReaders(connection);
    for (int i = 0; i < profile.writerGroups().size(); i++) {
      addWriterGroup(
          connection, "WriterGroup" + (i + 1), profile.writerGroups().get(i), monitoringReaders);
    }
  }

  private Instance connection() {
    NetworkUrl url = profile.transport().subscribes();
    url = url == null ? profile.transport().publishes() : url;
    Instance connection =
        add(
                NodeIds.PublishSubscribe,
                NodeIds.HasPubSubConnection,
                "Connection",
                parts.isEmpty() ? NodeIds.PubSubConnectionType : types.id(ModelType.CONNECTION),
                Set.of())
            .set("PublisherId", id(profile.publisherId()))
            .set(
                "Address/NetworkInterface",
                requireNonNullElse(profile.transport().interfaceName(), ""))
            .set(
                "TransportProfileUri",
                PROFILES
                    + (url instanceof NetworkUrl.Ethernet ? "pubsub-eth-uadp" : "pubsub-udp-uadp"));
    nodes.specialize(connection, "Address", NodeIds.NetworkAddressUrlType);
    return connection.set("Address/Url", String.valueOf(url));
  }

  /** Plain readers have a group of their own, so that it can be disabled alone. */
  private List<Instance> addReaders(Instance connection) {
    Instance plain = null;
    Instance monitoring = null;
    List<Instance> monitoringReaders = new ArrayList<>();
    for (int i = 0; i < profile.readers().size(); i++) {
      DataSetReader reader = profile.readers().get(i);
      String name = "Reader" + (i + 1);
      if (!reader.isMonitoring()) {
        plain = plain == null ? plainGroup(connection, reader) : plain;
        addReader(plain, name, reader, NodeIds.DataSetReaderType, Set.of())
            .show(STATE, () -> device.get().state(reader).code());
      } else {
        NodeId type = types.id(ModelType.READER_GROUP);
        monitoring =
            monitoring == null
                ? addGroup(
                    connection,
                    NodeIds.HasReaderGroup,
                    "MonitoringReaders",
                    type,
                    reader.group(),
                    Set.of())
                : monitoring;
        Instance object =
            addReader(
                monitoring, name, reader, types.id(ModelType.READER), MonitoredObjects.OPTIONAL);
        monitored.reader(object, monitoringReaders.size(), reader);
        monitoringReaders.add(object);
      }
    }
    return monitoringReaders;
  }

  private Instance plainGroup(Instance connection, DataSetReader first) {
    Instance group =
        addGroup(
            connection,
            NodeIds.HasReaderGroup,
            "Readers",
            NodeIds.ReaderGroupType,
            first.group(),
            Set.of("Status/Enable", "Status/Disable"));
    AtomicBoolean enabled = new AtomicBoolean(true);
    group.show(
        STATE, () -> (enabled.get() ? PubSubState.OPERATIONAL : PubSubState.DISABLED).code());
    group.onCall("Status/Enable", () -> turn(enabled, true));
    group.onCall("Status/Disable", () -> turn(enabled, false));
    return group;
  }

  private synchronized boolean turn(AtomicBoolean enabled, boolean on) {
    device.get().pausePlainReaders(!on && !faults.contains(ServerFault.GROUP_DOES_NOT_PAUSE));
    return enabled.getAndSet(on) != on;
  }

  private Instance addReader(
      Instance group, String name, DataSetReader reader, NodeId type, Set<String> optional) {
    DataSetReader.Filter filter = reader.filter();
    Instance object =
        add(group.id(), NodeIds.HasDataSetReader, name, type, optional)
            .set("PublisherId", id(isAny(filter.publisherId()) ? null : reader.publisherId()))
            .set(
                "WriterGroupId", ushort(isAny(filter.writerGroupId()) ? 0 : reader.writerGroupId()))
            .set("MessageReceiveTimeout", millis(reader.messageReceiveTimeout()))
            .set("KeyFrameCount", uint(requireNonNullElse(reader.writer().keyFrameCount(), 1)));
    describe(object, reader.writer(), isAny(filter.dataSetWriterId()));
    targets.add(object, name, reader);
    return object;
  }

  private static boolean isAny(DataSetReader.Match match) {
    return match == DataSetReader.Match.ANY;
  }

  private void addWriterGroup(
      Instance connection, String name, WriterGroup group, List<Instance> monitoringReaders) {
    NodeId type =
        group.writers().stream().anyMatch(DataSetWriter::monitored)
            ? types.id(ModelType.WRITER_GROUP)
            : NodeIds.WriterGroupType;
    Instance parent =
        addGroup(connection, NodeIds.HasWriterGroup, name, type, group, Set.of())
            .set("WriterGroupId", ushort(requireNonNullElse(group.writerGroupId(), 0)))
            .set("PublishingInterval", millis(group.publishingInterval()))
            .set("KeepAliveTime", millis(group.keepAliveTime()));
    for (DataSetWriter writer : group.writers()) {
      int index = parts.writerIndex(writer.dataSetWriterId());
      Instance object =
          add(
              parent.id(),
              NodeIds.HasDataSetWriter,
              "Writer" + writer.dataSetWriterId(),
              index < 0 ? NodeIds.DataSetWriterType : types.id(ModelType.WRITER),
              index < 0 ? Set.of() : MonitoredObjects.OPTIONAL);
      describe(object, writer, false);
      if (index >= 0) {
        monitored.writer(
            object,
            index,
            parts.writers().get(index).watches().stream().map(monitoringReaders::get).toList());
      }
    }
  }

  private static void describe(Instance object, DataSetWriter writer, boolean anyId) {
    object
        .set("DataSetWriterId", ushort(anyId ? 0 : writer.dataSetWriterId()))
        .set(
            "DataSetFieldContentMask",
            uint(requireNonNullElse(writer.dataSetFieldContentMask(), 0)));
  }

  private Instance addGroup(
      Instance connection,
      NodeId reference,
      String name,
      NodeId type,
      WriterGroup group,
      Set<String> optional) {
    SecurityMode mode = group.security() == null ? SecurityMode.NONE : group.security().mode();
    return add(connection.id(), reference, name, type, optional)
        .set("SecurityMode", Milo.mode(mode).getValue())
        .set("MaxNetworkMessageSize", uint(requireNonNullElse(group.maxNetworkMessageSize(), 0)));
  }

  private Instance add(
      NodeId parent, NodeId reference, String name, NodeId type, Set<String> optional) {
    return nodes
        .instantiate(parent, reference, name, type, optional)
        .set(STATE, PubSubState.OPERATIONAL.code());
  }

  private static Variant id(@Nullable PublisherId id) {
    return id == null ? Variant.NULL_VALUE : Milo.variant(id.asValue());
  }

  private static double millis(@Nullable Long nanos) {
    return nanos == null ? 0 : (double) nanos / (double) Durations.MILLISECOND;
  }
}

package org.uadpspec.conformance.opcua.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.OverrideValueHandling;
import org.eclipse.milo.opcua.stack.core.types.structured.FieldTargetDataType;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.Value;

/** The variables into which readers write, under the NodeIds that their witnesses expect. */
final class TargetVariables {
  private final Nodes nodes;
  private final Supplier<ServedDevice> device;

  TargetVariables(Nodes nodes, Supplier<ServedDevice> device) {
    this.nodes = nodes;
    this.device = device;
  }

  /** Makes a folder for the reader, with a variable for each field. */
  void add(Instance object, String name, DataSetReader reader) {
    NodeId folder =
        nodes
            .instantiate(
                NodeIds.ObjectsFolder, NodeIds.Organizes, name, NodeIds.FolderType, Set.of())
            .id();
    Witnesses.OpcUa witness = reader.witnesses().opcua();
    List<FieldTargetDataType> targets = new ArrayList<>();
    for (int i = 0; i < reader.fields().size(); i++) {
      int index = i;
      FieldMetaData field = reader.fields().get(i);
      NodeId id =
          (witness == null ? List.<Witnesses.Variable>of() : witness.targets())
              .stream()
                  .filter(target -> target.field() == index)
                  .findFirst()
                  .map(target -> free(target.node()))
                  .orElseGet(() -> new NodeId(Nodes.OWN, name + "/" + field.name()));
      int rank = field.isArray() ? field.arrayDimensions().size() : ValueRanks.Scalar;
      Instance.show(
          variable(folder, id, field.name(), new NodeId(0, field.type().id()), rank),
          () -> value(reader, index));
      targets.add(
          new FieldTargetDataType(
              new UUID(0, i + 1L),
              null,
              id,
              AttributeId.Value.uid(),
              null,
              OverrideValueHandling.LastUsableValue,
              Variant.NULL_VALUE));
    }
    nodes.specialize(object, "SubscribedDataSet", NodeIds.TargetVariablesType);
    object.set("SubscribedDataSet/TargetVariables", targets.toArray(FieldTargetDataType[]::new));
    if (witness != null
        && witness.state() != null
        && !witness.state().equals(Witnesses.OpcUa.BROWSE)) {
      addState(folder, witness.state(), object, reader);
    }
  }

  private void addState(NodeId folder, String wanted, Instance object, DataSetReader reader) {
    if (!object.member("Status/State").getNodeId().equals(parse(wanted))) {
      Instance.show(
          variable(folder, free(wanted), "State", NodeIds.PubSubState, ValueRanks.Scalar),
          () -> new Variant(device.get().state(reader).code()));
    }
  }

  private UaVariableNode variable(NodeId folder, NodeId id, String name, NodeId type, int rank) {
    UaVariableNode node = nodes.variable(id, new QualifiedName(Nodes.OWN, name), type, rank);
    nodes.link(folder, NodeIds.Organizes, id);
    nodes.link(id, NodeIds.HasTypeDefinition, NodeIds.BaseDataVariableType);
    return node;
  }

  private Variant value(DataSetReader reader, int field) {
    Value taken = device.get().target(reader, field);
    Value value = taken == null ? Samples.of(reader.fields().get(field), 0) : taken;
    // A profile gives its structures no encoding id.
    return reader.fields().get(field).structure() != null
        ? Variant.NULL_VALUE
        : Milo.variant(value);
  }

  private NodeId free(String text) {
    NodeId id = parse(text);
    if (nodes.find(id).isPresent()) {
      throw new ControlException("the device's server already has another node " + text);
    }
    return id;
  }

  /** Makes room for the NodeId's namespace. */
  private NodeId parse(String text) {
    NamespaceTable namespaces = nodes.namespaces();
    ExpandedNodeId named = ExpandedNodeId.parse(text);
    if (named.getNamespaceUri() != null) {
      namespaces.add(named.getNamespaceUri());
    }
    NodeId id = named.toNodeId(namespaces).orElseThrow();
    for (int i = namespaces.toArray().length; i <= id.getNamespaceIndex().intValue(); i++) {
      namespaces.add("urn:uadpspec:device:" + i);
    }
    return id;
  }
}

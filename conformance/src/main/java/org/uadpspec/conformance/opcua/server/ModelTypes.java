package org.uadpspec.conformance.opcua.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.nodes.UaDataTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaReferenceTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumField;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.opcua.NodeSet;

/** Puts every node of the NodeSet file into the server. */
final class ModelTypes {
  private static final NodeSet FILE = NodeSet.MONITORING;

  private final Nodes nodes;
  private final UShort namespace;

  ModelTypes(Nodes nodes, Set<ServerFault> faults) {
    this.nodes = nodes;
    this.namespace = nodes.namespaces().add(FILE.namespaceUri());
    FILE.nodes().forEach(node -> create(node).setDescription(text(node.description())));
    for (NodeSet.Node node : FILE.nodes()) {
      for (NodeSet.Reference reference : node.references()) {
        NodeId type = id(reference.type());
        NodeId other = id(reference.target());
        if (reference.forward()) {
          nodes.link(id(node.id()), type, other);
        } else {
          boolean misplaced =
              faults.contains(ServerFault.WRONG_SUPERTYPE)
                  && node.equals(FILE.type(ModelType.READER_GROUP));
          nodes.link(misplaced ? NodeIds.PubSubGroupType : other, type, id(node.id()));
        }
      }
    }
  }

  NodeId id(ModelType type) {
    return id(FILE.type(type).id());
  }

  private NodeId id(String inFile) {
    NodeId id = NodeId.parse(inFile);
    return id.getNamespaceIndex().intValue() == 0 ? id : id.withNamespaceIndex(namespace);
  }

  private UaNode create(NodeSet.Node node) {
    NodeId id = id(node.id());
    QualifiedName name =
        new QualifiedName(node.standardName() ? 0 : namespace.intValue(), node.name());
    LocalizedText label = Nodes.label(name);
    UaNodeContext context = nodes.getNodeContext();
    UInteger fixed = uint(0);
    return switch (node.element()) {
      case "UAObjectType" ->
          nodes.add(
              new UaObjectTypeNode(context, id, name, label, Nodes.none(), fixed, fixed, false));
      case "UAReferenceType" ->
          nodes.add(
              new UaReferenceTypeNode(
                  context,
                  id,
                  name,
                  label,
                  Nodes.none(),
                  fixed,
                  fixed,
                  false,
                  false,
                  text(node.names().get(0))));
      case "UADataType" -> {
        UaDataTypeNode type =
            new UaDataTypeNode(context, id, name, label, Nodes.none(), fixed, fixed, false);
        type.setDataTypeDefinition(enumeration(node.names()));
        yield nodes.add(type);
      }
      case "UAVariable" -> variable(node, id, name);
      case "UAMethod" -> nodes.method(id, name);
      case "UAObject" -> nodes.object(id, name);
      default -> throw new IllegalStateException("the server cannot make a " + node.element());
    };
  }

  private UaVariableNode variable(NodeSet.Node node, NodeId id, QualifiedName name) {
    List<String> texts = node.names();
    UaVariableNode variable =
        nodes.variable(
            id,
            name,
            id(node.dataType()),
            texts.isEmpty() ? ValueRanks.Scalar : ValueRanks.OneDimension);
    if (!texts.isEmpty()) {
      variable.setArrayDimensions(new UInteger[] {uint(texts.size())});
      variable.setValue(
          new DataValue(
              new Variant(texts.stream().map(ModelTypes::text).toArray(LocalizedText[]::new))));
    }
    return variable;
  }

  private static EnumDefinition enumeration(List<String> names) {
    return new EnumDefinition(
        IntStream.range(0, names.size())
            .mapToObj(i -> new EnumField((long) i, text(names.get(i)), Nodes.none(), names.get(i)))
            .toArray(EnumField[]::new));
  }

  private static LocalizedText text(String text) {
    return text.isEmpty() ? Nodes.none() : LocalizedText.english(text);
  }
}

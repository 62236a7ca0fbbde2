package org.uadpspec.conformance.opcua.client;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.jspecify.annotations.Nullable;

/** Walks an address space, and asks about each node only once. */
final class Browser {
  private static final int DEEPEST_TYPE = 32;

  private final Session session;
  private final Map<NodeId, List<Node>> children = new HashMap<>();
  private final Map<NodeId, Node.Lineage> lineages = new HashMap<>();

  Browser(Session session) {
    this.session = session;
  }

  Session session() {
    return session;
  }

  /** The nodes of this class that a node refers to. */
  List<Node> children(NodeId parent, NodeClass nodeClass)
      throws ServerTrouble, InterruptedException {
    List<Node> known = children.get(parent);
    if (known == null) {
      known = session.browse(parent, BrowseDirection.Forward).stream().map(this::node).toList();
      children.put(parent, known);
    }
    return known.stream().filter(node -> node.nodeClass() == nodeClass).toList();
  }

  Optional<Node> child(NodeId parent, NodeClass nodeClass, String name)
      throws ServerTrouble, InterruptedException {
    return children(parent, nodeClass).stream().filter(node -> node.isNamed(name)).findFirst();
  }

  /** The value of a node's variable; null if it has no such variable, or that no value. */
  @Nullable Object value(NodeId parent, String name) throws ServerTrouble, InterruptedException {
    Optional<Node> variable = child(parent, NodeClass.Variable, name);
    return variable.isEmpty()
        ? null
        : session.read(AttributeId.Value, variable.get().id()).value().value();
  }

  Node.Lineage lineage(NodeId type) throws ServerTrouble, InterruptedException {
    Node.Lineage known = lineages.get(type);
    if (known != null) {
      return known;
    }
    List<NodeId> ids = new ArrayList<>();
    List<String> names = new ArrayList<>();
    if (session.read(AttributeId.BrowseName, type).value().value() instanceof QualifiedName name) {
      ids.add(type);
      names.add(requireNonNullElse(name.name(), ""));
    }
    for (int i = 0; i < ids.size() && i < DEEPEST_TYPE; i++) {
      List<ReferenceDescription> above = session.browse(ids.get(i), BrowseDirection.Inverse);
      if (!above.isEmpty()) {
        ids.add(node(above.get(0)).id());
        names.add(node(above.get(0)).name());
      }
    }
    known = new Node.Lineage(ids, names);
    lineages.put(type, known);
    return known;
  }

  private Node node(ReferenceDescription reference) {
    return new Node(
        local(reference.getNodeId()),
        requireNonNullElse(reference.getBrowseName().name(), ""),
        reference.getNodeClass(),
        local(reference.getTypeDefinition()),
        reference.getReferenceTypeId());
  }

  private NodeId local(ExpandedNodeId id) {
    return id.toNodeId(session.namespaces()).orElse(NodeId.NULL_VALUE);
  }
}

package org.uadpspec.conformance.opcua.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceComposite;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragmentWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/** The nodes that the device adds to the standard's, in whichever namespace. */
final class Nodes extends ManagedAddressSpaceFragmentWithLifecycle {
  /** The namespace of the server itself. */
  static final int OWN = 1;

  private final SubscriptionModel subscriptions;
  private final AddressSpaceFilter filter;

  Nodes(OpcUaServer server) {
    super(server);
    subscriptions = new SubscriptionModel(server, this);
    filter = SimpleAddressSpaceFilter.create(getNodeManager()::containsNode);
    getLifecycleManager().addLifecycle(subscriptions);
  }

  /** Milo would claim all of namespace 1, where a profile may want its variables. */
  @Override
  protected void registerWithComposite(AddressSpaceComposite composite) {
    composite.registerFirst(this);
  }

  NamespaceTable namespaces() {
    return getServer().getNamespaceTable();
  }

  Optional<UaNode> find(NodeId id) {
    return getServer().getAddressSpaceManager().getManagedNode(id);
  }

  <T extends UaNode> T add(T node) {
    getNodeManager().addNode(node);
    return node;
  }

  /** Adds a reference, and its inverse. */
  void link(NodeId source, NodeId type, NodeId target) {
    Reference reference = new Reference(source, type, target.expanded(), true);
    if (!getNodeManager().getReferences(source).contains(reference)) {
      getNodeManager().addReferences(reference, namespaces());
    }
  }

  UaVariableNode variable(NodeId id, QualifiedName name, NodeId dataType, int valueRank) {
    UaVariableNode node =
        new UaVariableNode(getNodeContext(), id, name, label(name), none(), uint(0), uint(0));
    node.setDataType(dataType);
    node.setValueRank(valueRank);
    node.setValue(new DataValue(Variant.NULL_VALUE));
    return add(node);
  }

  UaMethodNode method(NodeId id, QualifiedName name) {
    return add(
        new UaMethodNode(
            getNodeContext(), id, name, label(name), none(), uint(0), uint(0), true, true));
  }

  UaObjectNode object(NodeId id, QualifiedName name) {
    return add(new UaObjectNode(getNodeContext(), id, name, label(name), none(), uint(0), uint(0)));
  }

  static LocalizedText label(QualifiedName name) {
    return LocalizedText.english(name.name());
  }

  static LocalizedText none() {
    return LocalizedText.NULL_VALUE;
  }

  /**
   * Makes an object with all that its type and supertypes declare as mandatory.
   *
   * @param optional the paths of the optional members to make as well, such as Status/Enable
   */
  Instance instantiate(
      NodeId parent, NodeId reference, String name, NodeId type, Set<String> optional) {
    String path = parent.getNamespaceIndex().intValue() == OWN ? parent.getIdentifier() + "/" : "";
    Instance instance = new Instance(new NodeId(OWN, path + name), new HashMap<>());
    object(instance.id(), new QualifiedName(OWN, name));
    link(parent, reference, instance.id());
    link(instance.id(), NodeIds.HasTypeDefinition, type);
    addMembers(instance, instance.id(), "", type, optional);
    return instance;
  }

  private void addMembers(
      Instance instance, NodeId parent, String prefix, NodeId declaring, Set<String> optional) {
    for (Reference reference : references(declaring, Reference::isForward)) {
      UaNode member = find(target(reference)).orElse(null);
      if (member == null || reference.getReferenceTypeId().equals(NodeIds.HasTypeDefinition)) {
        continue;
      }
      String path = prefix + member.getBrowseName().name();
      List<NodeId> rules = targets(member.getNodeId(), NodeIds.HasModellingRule, true);
      if (!instance.members().containsKey(path)
          && (rules.contains(NodeIds.ModellingRule_Mandatory)
              || (!rules.isEmpty() && optional.contains(path)))) {
        UaNode copy = copy(member, new NodeId(OWN, instance.id().getIdentifier() + "/" + path));
        instance.members().put(path, copy);
        link(parent, reference.getReferenceTypeId(), copy.getNodeId());
        for (NodeId type : targets(member.getNodeId(), NodeIds.HasTypeDefinition, true)) {
          link(copy.getNodeId(), NodeIds.HasTypeDefinition, type);
          addMembers(instance, copy.getNodeId(), path + "/", type, optional);
        }
      }
    }
    for (NodeId supertype : targets(declaring, NodeIds.HasSubtype, false)) {
      addMembers(instance, parent, prefix, supertype, optional);
    }
  }

  private UaNode copy(UaNode declaration, NodeId id) {
    QualifiedName name = declaration.getBrowseName();
    if (declaration instanceof UaVariableNode variable) {
      return variable(id, name, variable.getDataType(), variable.getValueRank());
    }
    return declaration instanceof UaMethodNode ? method(id, name) : object(id, name);
  }

  /** Gives a member a subtype of its declared type, with what that adds. */
  void specialize(Instance instance, String path, NodeId type) {
    NodeId member = instance.member(path).getNodeId();
    retype(member, type);
    addMembers(instance, member, path + "/", type, Set.of());
  }

  /** Gives an object, which may be one of the standard's, another type. */
  void retype(NodeId object, NodeId type) {
    UaNode node = find(object).orElseThrow();
    for (Reference old : references(object, Reference.HAS_TYPE_DEFINITION_PREDICATE)) {
      node.removeReference(old);
    }
    link(object, NodeIds.HasTypeDefinition, type);
  }

  private List<NodeId> targets(NodeId source, NodeId type, boolean forward) {
    return references(source, r -> r.getReferenceTypeId().equals(type) && r.isForward() == forward)
        .stream()
        .map(this::target)
        .distinct()
        .toList();
  }

  private List<Reference> references(NodeId source, Predicate<Reference> wanted) {
    return getServer().getAddressSpaceManager().getManagedReferences(source, wanted);
  }

  private NodeId target(Reference reference) {
    return reference.getTargetNodeId().toNodeId(namespaces()).orElseThrow();
  }

  @Override
  public AddressSpaceFilter getFilter() {
    return filter;
  }

  @Override
  public void onDataItemsCreated(List<DataItem> items) {
    subscriptions.onDataItemsCreated(items);
  }

  @Override
  public void onDataItemsModified(List<DataItem> items) {
    subscriptions.onDataItemsModified(items);
  }

  @Override
  public void onDataItemsDeleted(List<DataItem> items) {
    subscriptions.onDataItemsDeleted(items);
  }

  @Override
  public void onMonitoringModeChanged(List<MonitoredItem> items) {
    subscriptions.onMonitoringModeChanged(items);
  }
}

package org.uadpspec.conformance.opcua.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;

/**
 * The readers and writers in a server. They are found by their place and their ids, so that one of
 * a wrong type is still found, and can be blamed for just that.
 */
final class Components {
  private static final int MISMATCH = -100;

  /** A reader or writer with what stands above it. An id that matches anything is empty. */
  record Component(
      Node root,
      Node connection,
      Node group,
      Node self,
      String publisherId,
      String writerGroupId,
      String dataSetWriterId) {}

  private final Browser browser;
  private final List<Component> readers = new ArrayList<>();
  private final List<Component> writers = new ArrayList<>();

  Components(Browser browser) throws ServerTrouble, InterruptedException {
    this.browser = browser;
    for (Node root : roots()) {
      for (Node connection : objects(root.id())) {
        if (has(connection, "PublisherId")) {
          for (Node group : objects(connection.id())) {
            addMembers(root, connection, group);
          }
        }
      }
    }
  }

  /** Not every stack can give the standard's object another type, so one beside it counts too. */
  private Set<Node> roots() throws ServerTrouble, InterruptedException {
    Set<Node> roots = new LinkedHashSet<>();
    for (NodeId parent : List.of(NodeIds.ObjectsFolder, NodeIds.Server)) {
      for (Node node : objects(parent)) {
        if (node.id().equals(NodeIds.PublishSubscribe)
            || (node.type().getNamespaceIndex().intValue() != 0
                && browser.lineage(node.type()).names().contains(ModelType.ROOT.browseName()))) {
          roots.add(node);
        }
      }
    }
    return roots;
  }

  private void addMembers(Node root, Node connection, Node group)
      throws ServerTrouble, InterruptedException {
    for (Node member : objects(group.id())) {
      if (has(member, "DataSetWriterId")) {
        boolean writes = has(group, "WriterGroupId");
        (writes ? writers : readers)
            .add(
                new Component(
                    root,
                    connection,
                    group,
                    member,
                    id(writes ? connection : member, "PublisherId"),
                    id(writes ? group : member, "WriterGroupId"),
                    id(member, "DataSetWriterId")));
      }
    }
  }

  private List<Node> objects(NodeId parent) throws ServerTrouble, InterruptedException {
    return browser.children(parent, NodeClass.Object);
  }

  private boolean has(Node node, String variable) throws ServerTrouble, InterruptedException {
    return browser.child(node.id(), NodeClass.Variable, variable).isPresent();
  }

  private String id(Node node, String name) throws ServerTrouble, InterruptedException {
    Object value = browser.value(node.id(), name);
    return value instanceof Number number && number.longValue() == 0
        ? ""
        : Objects.toString(value, "");
  }

  /** The server's object for each reader of the profile. No object serves two readers. */
  List<Optional<Component>> readersOf(Profile profile) {
    List<Component> left = new ArrayList<>(readers);
    List<Optional<Component>> found = new ArrayList<>();
    for (DataSetReader reader : profile.readers()) {
      Optional<Component> best =
          left.stream()
              .filter(candidate -> likeness(candidate, reader) >= 0)
              .max(Comparator.comparingInt(candidate -> likeness(candidate, reader)));
      best.ifPresent(taken -> left.removeIf(other -> other.self().equals(taken.self())));
      found.add(best);
    }
    return found;
  }

  private static int likeness(Component candidate, DataSetReader reader) {
    DataSetReader.Filter filter = reader.filter();
    return likeness(candidate.publisherId(), reader.publisherId().valueText(), filter.publisherId())
        + likeness(candidate.writerGroupId(), reader.writerGroupId(), filter.writerGroupId())
        + likeness(
            candidate.dataSetWriterId(),
            reader.writer().dataSetWriterId(),
            filter.dataSetWriterId());
  }

  private static int likeness(String shown, Object claimed, DataSetReader.Match match) {
    if (shown.equals(match == DataSetReader.Match.ANY ? "" : claimed.toString())) {
      return 1;
    }
    return shown.isEmpty() || match == DataSetReader.Match.UNSAID ? 0 : MISMATCH;
  }

  /** The server's object for a writer of the profile. */
  Optional<Component> writer(@Nullable PublisherId publisher, WriterGroup group, int id) {
    return writers.stream()
        .filter(
            candidate -> candidate.dataSetWriterId().equals(id == 0 ? "" : Integer.toString(id)))
        .max(
            Comparator.<Component, Boolean>comparing(
                    c -> publisher != null && c.publisherId().equals(publisher.valueText()))
                .thenComparing(
                    c -> c.writerGroupId().equals(String.valueOf(group.writerGroupId()))));
  }
}

package org.uadpspec.conformance.opcua.client;

import java.util.List;
import java.util.Locale;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;

/**
 * A node, as seen from the one that refers to it.
 *
 * @param name its BrowseName without the namespace
 * @param reference the type of the reference that led here
 */
record Node(NodeId id, String name, NodeClass nodeClass, NodeId type, NodeId reference) {
  /** Whether it has this name, in any letter case and with or without hyphens. */
  boolean isNamed(String wanted) {
    return fold(name).equals(fold(wanted));
  }

  private static String fold(String name) {
    return name.replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
  }

  /** A type and its supertypes, nearest first. */
  record Lineage(List<NodeId> ids, List<String> names) {
    String name() {
      return names.isEmpty() ? "no type" : names.get(0);
    }
  }
}

package org.uadpspec.spec.monitoring.exploration;

import java.util.List;
import java.util.function.Predicate;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.exploration.NetworkGraph.Link;

/** Something that should hold for a network. */
public sealed interface Property {

  /** No reachable step makes this slip. */
  record Never(Node.Slip slip) implements Property {}

  /** From every reachable state of some kind, cycles on this channel soon lead to the goal. */
  final class Soon implements Property {
    final Predicate<List<Node>> from;
    final NetworkGraph.Channel channel;
    final Predicate<List<Node>> goal;

    private Soon(
        Predicate<List<Node>> from, NetworkGraph.Channel channel, Predicate<List<Node>> goal) {
      this.from = from;
      this.channel = channel;
      this.goal = goal;
    }
  }

  /** A dead link between two devices, in one direction or both. The other links stay lossy. */
  record Cut(int from, int to, boolean bothWays) {
    private Link between(int sender, int receiver) {
      return (sender == from && receiver == to) || (bothWays && sender == to && receiver == from)
          ? Link.CUT
          : Link.LOSSY;
    }
  }

  /** Once all are willing and nothing more is lost, all produce or some part shows Error. */
  static Property startsUp(Network network) {
    return new Soon(
        Property::allWilling,
        (sender, receiver) -> Link.PERFECT,
        nodes -> allProduce(network, nodes) || nodes.stream().anyMatch(Node::failed));
  }

  /** After a cut, this end of the link has its writer or its reader of the link in Error. */
  static Property notices(Network network, Cut cut, int device) {
    int reader =
        network.members().get(device).peers().indexOf(device == cut.from ? cut.to : cut.from);
    return new Soon(
        nodes -> running(network, nodes),
        cut::between,
        nodes ->
            nodes.get(device).writer() == WriterState.ERROR
                || nodes.get(device).device().reader(reader) == ReaderState.ERROR);
  }

  /** After a cut, neither end of the link produces data. */
  static Property dataStops(Network network, Cut cut) {
    return new Soon(
        nodes -> running(network, nodes),
        cut::between,
        nodes -> !nodes.get(cut.from).produces() && !nodes.get(cut.to).produces());
  }

  private static boolean running(Network network, List<Node> nodes) {
    return allProduce(network, nodes)
        && allWilling(nodes)
        && nodes.stream().noneMatch(node -> node.anyReaderIn(ReaderState.WAITING));
  }

  private static boolean allWilling(List<Node> nodes) {
    return nodes.stream().allMatch(Node::willing);
  }

  private static boolean allProduce(Network network, List<Node> nodes) {
    for (int device = 0; device < nodes.size(); device++) {
      if (network.members().get(device).sendsData() && !nodes.get(device).produces()) {
        return false;
      }
    }
    return true;
  }
}

package org.uadpspec.spec.monitoring.exploration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.exploration.DeviceGraph.Action;
import org.uadpspec.spec.monitoring.exploration.DeviceGraph.Step;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;

/**
 * The steps of a whole network, whose state is the node numbers of its devices in one long.
 *
 * <p>In a cycle every device publishes, the channel delivers or loses each message for each
 * receiver, and every device evaluates what it got.
 */
final class NetworkGraph {
  /** What a channel does with the messages from one device to another. */
  enum Link {
    LOSSY,
    PERFECT,
    CUT
  }

  /** The links of the whole network. */
  interface Channel {
    Link between(int sender, int receiver);
  }

  /**
   * Is told each step from a state: a cycle, with the peers that each device missed, or an action.
   */
  interface Visitor {
    void step(long to, int options, int what);
  }

  /** A step of one device, with the peers that it missed or the action that it took. */
  private record Move(int to, int options, int what) {}

  static final long START = 0;
  private static final int NODE_BITS = 16;
  private static final int MISSED_BITS = 4;
  private static final List<Action> ACTIONS = List.of(Action.values());
  private static final int ACTION = 1 << 30;

  final Network network;
  private final List<DeviceGraph> devices = new ArrayList<>();
  private final Map<Long, Move[]> cycleMoves = new HashMap<>();
  private final Map<Long, Move[]> actionMoves = new HashMap<>();

  NetworkGraph(Tables tables, Network network) {
    this.network = network;
    network.members().forEach(member -> devices.add(new DeviceGraph(tables, network, member)));
  }

  Node node(long state, int device) {
    return devices.get(device).node(number(state, device));
  }

  List<Node> nodes(long state) {
    List<Node> nodes = new ArrayList<>(devices.size());
    for (int device = 0; device < devices.size(); device++) {
      nodes.add(node(state, device));
    }
    return nodes;
  }

  void cycles(long from, Channel channel, int banned, Visitor visitor) {
    Move[][] moves = new Move[devices.size()][];
    for (int device = 0; device < moves.length; device++) {
      moves[device] = cycleMoves(from, device, channel);
    }
    combine(moves, 0, 0, 0, 0, banned, visitor);
  }

  void actions(long from, int banned, Visitor visitor) {
    for (int device = 0; device < devices.size(); device++) {
      long others = from - ((long) number(from, device) << (NODE_BITS * device));
      for (Move move : actionMoves(device, number(from, device))) {
        if ((move.options & banned) == 0) {
          visitor.step(
              others | (long) move.to << (NODE_BITS * device),
              move.options,
              ACTION | move.what << 4 | device);
        }
      }
    }
  }

  /** A step in words. */
  String describe(int what) {
    List<Network.Member> members = network.members();
    if ((what & ACTION) != 0) {
      return members.get(what & 15).name() + " " + ACTIONS.get((what - ACTION) >> 4).words;
    }
    List<String> missed = new ArrayList<>();
    for (int device = 0; device < members.size(); device++) {
      List<Integer> peers = members.get(device).peers();
      for (int peer = 0; peer < peers.size(); peer++) {
        if ((what >> (MISSED_BITS * device + peer) & 1) != 0) {
          missed.add(members.get(peers.get(peer)).name() + " to " + members.get(device).name());
        }
      }
    }
    return missed.isEmpty() ? "cycle" : "cycle, nothing from " + String.join(", ", missed);
  }

  private static void combine(
      Move[][] moves, int device, long to, int options, int what, int banned, Visitor visitor) {
    if (device == moves.length) {
      visitor.step(to, options, what);
      return;
    }
    for (Move move : moves[device]) {
      if ((move.options & banned) == 0) {
        combine(
            moves,
            device + 1,
            to | (long) move.to << (NODE_BITS * device),
            options | move.options,
            what | move.what << (MISSED_BITS * device),
            banned,
            visitor);
      }
    }
  }

  private Move[] cycleMoves(long state, int device, Channel channel) {
    List<Integer> peers = network.members().get(device).peers();
    long key = (long) number(state, device) << 2 | device;
    for (int peer : peers) {
      Link link = channel.between(peer, device);
      Node sender = node(state, peer);
      int sends = sender.produces() ? 1 : Output.SILENT.isLegalIn(sender.writer()) ? 2 : 3;
      key =
          key * 251
              + (link == Link.CUT
                  ? 0
                  : (report(sender, peer, device).code() * 4L + sends) * 2
                      + (link == Link.LOSSY ? 1 : 0));
    }
    key = key << 2 | device;
    Move[] known = cycleMoves.get(key);
    if (known == null) {
      List<Move> moves = new ArrayList<>();
      deliver(state, device, channel, List.of(), 0, 0, moves);
      known = moves.toArray(Move[]::new);
      cycleMoves.put(key, known);
    }
    return known;
  }

  private void deliver(
      long state,
      int device,
      Channel channel,
      List<Incoming> got,
      int options,
      int missed,
      List<Move> moves) {
    List<Integer> peers = network.members().get(device).peers();
    if (got.size() == peers.size()) {
      for (Step step : devices.get(device).cycle(number(state, device), got)) {
        int needs = options | step.options();
        if (moves.stream()
            .noneMatch(move -> move.to == step.to() && (move.options & needs) == move.options)) {
          moves.add(new Move(step.to(), needs, missed));
        }
      }
      return;
    }
    int peer = peers.get(got.size());
    Link link = channel.between(peer, device);
    Node sender = node(state, peer);
    boolean idle = Output.SILENT.isLegalIn(sender.writer());
    if (link != Link.CUT) {
      Incoming message = Incoming.reporting(sender.produces(), report(sender, peer, device));
      deliver(
          state,
          device,
          channel,
          plus(got, message),
          options | (idle ? Options.bit(Option.IDLE_REPORTS) : 0),
          missed,
          moves);
    }
    if (link != Link.PERFECT || idle) {
      deliver(
          state,
          device,
          channel,
          plus(got, DeviceGraph.LOST),
          options | (link == Link.PERFECT ? Options.bit(Option.IDLE_SILENT) : 0),
          missed | 1 << got.size(),
          moves);
    }
  }

  private ReaderState report(Node sender, int from, int about) {
    return DeviceGraph.asSeenByWriter(
        sender.device().reader(network.members().get(from).peers().indexOf(about)));
  }

  private Move[] actionMoves(int device, int node) {
    return actionMoves.computeIfAbsent(
        (long) node << 2 | device,
        key -> {
          List<Move> moves = new ArrayList<>();
          for (Action action : network.operator() ? ACTIONS : List.of(Action.READY)) {
            for (Step step : devices.get(device).act(node, action)) {
              if (step.to() != node) {
                moves.add(new Move(step.to(), step.options(), ACTIONS.indexOf(action)));
              }
            }
          }
          return moves.toArray(Move[]::new);
        });
  }

  private static List<Incoming> plus(List<Incoming> messages, Incoming message) {
    List<Incoming> longer = new ArrayList<>(messages);
    longer.add(message);
    return longer;
  }

  private static int number(long state, int device) {
    return (int) (state >> (NODE_BITS * device)) & ((1 << NODE_BITS) - 1);
  }
}

package org.uadpspec.spec.monitoring.exploration;

import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.INIT;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.exploration.Node.Slip;
import org.uadpspec.spec.monitoring.machine.DeviceState;
import org.uadpspec.spec.monitoring.machine.Machine;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;

/** The steps of one device under every option at once. Nodes are numbered as they are met. */
final class DeviceGraph {
  /** A step, and the options that it needs. */
  record Step(int to, int options) {}

  /** What someone can do to a device between two cycles. */
  enum Action {
    READY("has its application ready"),
    RESET("is reset and started"),
    RESTART("restarts"),
    STOP_WRITER("stops its writer"),
    STOP_READER("stops its reader"),
    RESUME("leaves Stopped and is started");

    final String words;

    Action(String words) {
      this.words = words;
    }
  }

  private record Heard(int node, List<Incoming> messages) {}

  /** No message: one that is not fresh and says nothing has no effect. */
  static final Incoming LOST = new Incoming(false, false, List.of());

  private final Network network;
  private final Network.Member member;
  private final Machine machine;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Heard, List<Step>> cycles = new HashMap<>();
  private final Deque<Integer> untried = new ArrayDeque<>();
  private int taken;

  DeviceGraph(Tables tables, Network network, Network.Member member) {
    this.network = network;
    this.member = member;
    this.machine =
        new Machine(
            tables, this::takes, Setup.withPeers(member.peers().size(), network.toleratedLosses()));
    // A device that has not started is, to its peers, like one that has and hears nothing.
    number(
        new Node(
            start(machine.command(machine.initial(), Event.OPERATIONAL)),
            0,
            Collections.nCopies(member.peers().size(), 0),
            Set.of()));
  }

  Node node(int number) {
    return nodes.get(number);
  }

  List<Step> cycle(int from, List<Incoming> messages) {
    return cycles.computeIfAbsent(
        new Heard(from, messages), key -> underEveryOption(() -> afterCycle(node(from), messages)));
  }

  List<Step> act(int from, Action action) {
    return underEveryOption(() -> afterAction(node(from), action));
  }

  /** No guard tells the states below ReceivingAndReady, and Stopped, apart. */
  static ReaderState asSeenByWriter(ReaderState state) {
    return state.code() < RECEIVING_AND_READY.code() || state == ReaderState.STOPPED ? INIT : state;
  }

  private Node afterCycle(Node before, List<Incoming> messages) {
    DeviceState device = before.device();
    Set<Slip> slips = EnumSet.noneOf(Slip.class);
    int told = before.toldReady();
    for (int i = 0; i < messages.size(); i++) {
      device = machine.receive(device, i, messages.get(i));
      if (messages.get(i).statuses().stream()
          .anyMatch(status -> status.state() == RECEIVING_AND_READY)) {
        told |= 1 << i;
      }
    }
    device = machine.cycle(device);
    List<Integer> lost = new ArrayList<>();
    for (int i = 0; i < messages.size(); i++) {
      int run = before.lostInARow().get(i);
      if (run <= network.toleratedLosses()) {
        run = messages.get(i).fresh() ? 0 : run + 1;
      }
      if (network.operator()
          && device.reader(i) == ERROR
          && before.device().reader(i) != ERROR
          && run <= network.toleratedLosses()) {
        slips.add(Slip.FAILED_WITHIN_TOLERANCE);
      }
      lost.add(run);
    }
    if (!before.produces() && Output.DATA.isLegalIn(device.writer(0))) {
      if (Integer.bitCount(told) < messages.size()) {
        slips.add(Slip.PRODUCED_UNTOLD);
      }
      if (before.anyReaderIn(ERROR)) {
        slips.add(Slip.PRODUCED_ON_DEAD_LINK);
      }
    }
    return reduced(device, told, lost, leftError(before, device, slips));
  }

  private Node afterAction(Node before, Action action) {
    DeviceState device = before.device();
    device =
        switch (action) {
          case READY ->
              machine.ready(machine.ready(device, true), Part.writer(0), member.sendsData());
          case RESET -> start(machine.command(device, Event.RESET));
          case RESTART ->
              start(
                  machine.command(
                      machine.command(device, Event.NOT_OPERATIONAL), Event.OPERATIONAL));
          case STOP_WRITER -> machine.command(device, Part.writer(0), Event.STOP);
          case STOP_READER -> machine.command(device, Part.reader(0), Event.STOP);
          case RESUME -> start(machine.command(device, Event.LEAVE_STOPPED));
        };
    Set<Slip> slips = EnumSet.noneOf(Slip.class);
    boolean resets = action == Action.RESET || action == Action.RESTART;
    return reduced(
        device,
        action == Action.RESTART ? 0 : before.toldReady(),
        before.lostInARow(),
        resets ? slips : leftError(before, device, slips));
  }

  private DeviceState start(DeviceState device) {
    return machine.command(device, Event.START);
  }

  private static Set<Slip> leftError(Node before, DeviceState after, Set<Slip> slips) {
    boolean left = before.writer() == WriterState.ERROR && after.writer(0) != WriterState.ERROR;
    for (int i = 0; i < after.readers().size(); i++) {
      left |= before.device().reader(i) == ERROR && after.reader(i) != ERROR;
    }
    if (left) {
      slips.add(Slip.LEFT_ERROR);
    }
    return slips;
  }

  /** Forgets what can have no effect any more, so that fewer nodes are needed. */
  private Node reduced(DeviceState device, int told, List<Integer> lost, Set<Slip> slips) {
    DeviceState.Writer writer = device.writers().get(0);
    // An idle writer looks at no image, and the machine clears them before it starts again.
    boolean idle = Output.SILENT.isLegalIn(writer.state());
    List<ReaderState> images =
        writer.virtualReaders().stream()
            .map(image -> idle || (!member.sendsData() && image != ERROR) ? INIT : image)
            .toList();
    List<Integer> counted = new ArrayList<>();
    for (int i = 0; i < lost.size(); i++) {
      counted.add(network.operator() && device.reader(i).expectsMessages() ? lost.get(i) : 0);
    }
    boolean mayStart = writer.state() == WriterState.CREATING && member.sendsData();
    return new Node(
        new DeviceState(
            device.readers(),
            List.of(new DeviceState.Writer(writer.state(), writer.ready(), images))),
        mayStart ? told : 0,
        counted,
        slips);
  }

  /** Runs a step once for each way to answer the questions that the machine asks in it. */
  private List<Step> underEveryOption(Supplier<Node> step) {
    List<Step> steps = new ArrayList<>();
    untried.push(0);
    while (!untried.isEmpty()) {
      taken = untried.pop();
      int to = number(step.get());
      merge(steps, new Step(to, taken));
    }
    return steps;
  }

  private boolean takes(Option option) {
    int bit = Options.bit(option);
    if ((taken & (bit | Options.opposite(bit))) == 0) {
      untried.push(taken | Options.opposite(bit));
      taken |= bit;
    }
    return (taken & bit) != 0;
  }

  /** Two steps that differ only in one option show that this option does not matter to them. */
  private static void merge(List<Step> steps, Step step) {
    for (Step other : steps) {
      int difference = other.options ^ step.options;
      if (other.to == step.to
          && Integer.bitCount(difference) == 2
          && Options.opposite(difference) == difference) {
        steps.remove(other);
        merge(steps, new Step(step.to, step.options & ~difference));
        return;
      }
    }
    steps.add(step);
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }
}

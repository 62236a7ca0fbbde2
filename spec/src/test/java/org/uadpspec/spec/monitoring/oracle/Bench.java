package org.uadpspec.spec.monitoring.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.table.Row;
import org.uadpspec.spec.monitoring.table.Transition;

/** Plays a device's peers and its operator at random, and tells an oracle what happens. */
final class Bench {
  /** How much the oracle is told. */
  enum View {
    /** Exact cycles, commands and readiness; the wire and the server. */
    SERVER,
    /** The same without the server. */
    WIRE,
    /** As SERVER, but messages come late or not at all, and some cycle ends are in doubt. */
    JITTERY,
    /** A capture: it starts midway and shows no commands, readiness, or toleratedLosses. */
    CAPTURE
  }

  private enum Link {
    UP,
    DOWN,
    REPEATING,
    BURSTING
  }

  private static final List<Event> COMMANDS =
      List.of(Event.values()).stream().filter(Event::isCommand).toList();

  private static final class Peer {
    final List<Incoming> delayed = new ArrayList<>();
    Link link = Link.UP;
    boolean valid;
    ReaderState reports = ReaderState.WAITING;
    ReaderState aboutStranger = ReaderState.WAITING;
  }

  private final Device device;
  private final Setup setup;
  private final View view;
  private final Random random;
  private final List<Peer> peers = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private Oracle oracle;
  private Optional<Transition<?>> aim = Optional.empty();

  Bench(Device device, Setup setup, View view, Random random) {
    this.device = device;
    this.setup = setup;
    this.view = view;
    this.random = random;
    setup.readers().forEach(reader -> peers.add(new Peer()));
    oracle = new Oracle(setup, new Assumptions(true, Set.of(), 1));
    oracle.application(Readiness.NOT_READY);
  }

  Oracle oracle() {
    return oracle;
  }

  /** Gives the row's command often while the device is in the row's state. */
  Bench aimingAt(Row row) {
    aim =
        row instanceof Transition<?> transition && transition.event().isCommand()
            ? Optional.of(transition)
            : Optional.empty();
    return this;
  }

  /** Changes one thing and lets some cycles pass, so many times or until the oracle objects. */
  Optional<Violation> run(int changes) {
    for (int i = 0; i < changes && violations.isEmpty(); i++) {
      if (view == View.CAPTURE && i % 25 == 0) {
        Setup unknown =
            new Setup(
                peers.stream().map(peer -> new Setup.Reader(OptionalInt.empty())).toList(),
                setup.writers());
        oracle = new Oracle(unknown, new Assumptions(false, Set.copyOf(COMMANDS), 1));
      }
      change();
      for (int cycles = random.nextInt(7); cycles > 0; cycles--) {
        cycle();
      }
    }
    return violations.stream().findFirst();
  }

  private void change() {
    Peer peer = pick(peers);
    Part part = pick(setup.parts());
    switch (random.nextInt(15)) {
      case 0 -> peer.link = pick(List.of(Link.values()));
      case 1 -> peer.valid = !peer.valid;
      case 2 -> peer.reports = pick(List.of(ReaderState.values()));
      case 3 -> peer.aboutStranger = pick(List.of(ReaderState.values()));
      case 4 -> ready(random.nextBoolean());
      case 5 -> command(part, pick(COMMANDS));
      case 6 ->
          peer.reports =
              pick(
                  List.of(
                      ReaderState.RECEIVING,
                      ReaderState.WARNING,
                      ReaderState.WARNING,
                      ReaderState.ERROR));
      case 7 -> {
        // Commands and messages that meet a reader in Warning.
        peer.link = Link.DOWN;
        for (int cycles = 1 + random.nextInt(3); cycles > 0; cycles--) {
          cycle();
        }
        peer.link = Link.UP;
        if (random.nextBoolean()) {
          command(part, pick(COMMANDS));
        }
      }
      case 8 -> {
        peers.forEach(each -> each.link = Link.UP);
        ready(true);
      }
      case 9 -> peers.forEach(each -> each.reports = ReaderState.RECEIVING_AND_READY);
      default -> helpAlong(part);
    }
  }

  /** Chance alone would seldom reach the later states. */
  private void helpAlong(Part part) {
    String state = part.isReader() ? device.reader(part.index()).name() : device.writer().name();
    switch (state) {
      case "INIT" -> command(part, Event.OPERATIONAL);
      case "PREPARE" -> command(part, Event.START);
      case "ERROR" -> command(part, Event.RESET);
      case "STOPPED" ->
          command(part, random.nextInt(4) == 0 ? Event.NOT_OPERATIONAL : Event.LEAVE_STOPPED);
      default ->
          peers.forEach(
              peer ->
                  peer.reports =
                      device.writer() == WriterState.CREATING
                          ? ReaderState.RECEIVING_AND_READY
                          : ReaderState.CONSUMING);
    }
  }

  private void ready(boolean ready) {
    device.ready(ready);
    if (view != View.CAPTURE) {
      oracle.application(ready ? Readiness.READY : Readiness.NOT_READY);
    }
  }

  private void command(Part part, Event command) {
    device.command(part, command);
    if (view != View.CAPTURE) {
      oracle.command(part, command);
    }
  }

  private void cycle() {
    if (aim.isPresent() && random.nextInt(5) == 0) {
      Transition<?> row = aim.get();
      if (row.from().equals(device.writer())) {
        command(Part.writer(0), row.event());
      } else if (row.from().equals(device.reader(0))) {
        command(Part.reader(0), row.event());
      }
    }
    for (int i = 0; i < peers.size(); i++) {
      transmit(i, peers.get(i));
    }
    if (view == View.JITTERY && random.nextInt(8) == 0) {
      oracle.cycles(0, 1);
      if (random.nextBoolean()) {
        device.cycle();
      }
      return;
    }
    Device.Published published = device.cycle();
    oracle.cycle();
    if (view == View.SERVER || view == View.JITTERY) {
      oracle.readWriter(0, device.writer(), 1).ifPresent(violations::add);
      for (int i = 0; i < peers.size(); i++) {
        oracle.readReader(i, device.reader(i), 1).ifPresent(violations::add);
        oracle.readVirtualReader(0, i, device.virtualReader(i), 1).ifPresent(violations::add);
      }
    }
    for (int i = 0; i < peers.size() && published.output() != Output.SILENT; i++) {
      oracle.reported(i, published.readers().get(i)).ifPresent(violations::add);
    }
    oracle.sent(0, published.output()).ifPresent(violations::add);
  }

  private void transmit(int reader, Peer peer) {
    boolean behind = !peer.delayed.isEmpty();
    peer.delayed.forEach(message -> device.receive(reader, message));
    peer.delayed.clear();
    List<Incoming> messages = new ArrayList<>();
    if (peer.link == Link.BURSTING) {
      messages.add(Incoming.reporting(!peer.valid, peer.aboutStranger));
    }
    if (peer.link != Link.DOWN) {
      messages.add(
          new Incoming(
              peer.valid,
              peer.link != Link.REPEATING,
              List.of(
                  new Incoming.Status(peer.reports, Set.of(0)),
                  new Incoming.Status(peer.aboutStranger, Set.of()))));
    }
    for (Incoming message : messages) {
      Arrival arrival =
          switch (view) {
            case SERVER, WIRE -> Arrival.CERTAIN;
            case JITTERY ->
                peer.delayed.isEmpty()
                    ? pick(List.of(Arrival.values()))
                    : Arrival.THIS_CYCLE_OR_NEXT;
            case CAPTURE -> Arrival.MAYBE_LOST;
          };
      oracle.message(reader, message, arrival);
      if (arrival == Arrival.MAYBE_LOST && random.nextInt(6) == 0) {
        continue;
      }
      if (arrival != Arrival.CERTAIN
          && (!peer.delayed.isEmpty() || random.nextInt(behind ? 2 : 5) == 0)) {
        peer.delayed.add(message);
      } else {
        device.receive(reader, message);
      }
    }
  }

  private <T> T pick(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}

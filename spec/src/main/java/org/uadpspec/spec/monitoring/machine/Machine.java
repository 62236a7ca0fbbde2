package org.uadpspec.spec.monitoring.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.machine.DeviceState.Heard;
import org.uadpspec.spec.monitoring.machine.DeviceState.Reader;
import org.uadpspec.spec.monitoring.machine.DeviceState.Writer;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Condition;
import org.uadpspec.spec.monitoring.table.Conditions;
import org.uadpspec.spec.monitoring.table.ImageRow;
import org.uadpspec.spec.monitoring.table.ImageRow.Cause;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Row;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * The extension's logic for one device, as pure functions from one state to the next.
 *
 * <p>Commands act at once. Messages are noted as they come, and move a reader at its next cycle.
 */
public final class Machine {
  private final Tables tables;
  private final Predicate<Option> takes;
  private final Setup setup;

  public Machine(Tables tables, Choices choices, Setup setup) {
    this(tables, choices::takes, setup);
  }

  /** A machine that asks about an option each time that it matters, as an exploration needs. */
  public Machine(Tables tables, Predicate<Option> takes, Setup setup) {
    if (setup.readers().stream().anyMatch(reader -> reader.toleratedLosses().isEmpty())) {
      throw new IllegalArgumentException("a machine needs toleratedLosses for every reader");
    }
    this.tables = tables;
    this.takes = takes;
    this.setup = setup;
  }

  /** Everything in Init, and no application ready. */
  public DeviceState initial() {
    return new DeviceState(
        Collections.nCopies(
            setup.readers().size(), new Reader(ReaderState.INIT, false, 0, Heard.NOTHING)),
        setup.writers().stream()
            .map(writer -> new Writer(WriterState.INIT, false, blank(writer.watches().size())))
            .toList());
  }

  /** Gives every part a command. Those in a state with no row for it ignore it. */
  public DeviceState command(DeviceState device, Event command) {
    for (Part part : setup.parts()) {
      device = command(device, part, command);
    }
    return device;
  }

  public DeviceState command(DeviceState device, Part part, Event command) {
    if (!command.isCommand()) {
      throw new IllegalArgumentException(command + " is no command");
    }
    int index = part.index();
    if (part.isReader()) {
      Reader reader = device.readers().get(index);
      ReaderState to =
          step(tables.reader(), reader.state(), event -> event == command, Conditions.NONE);
      int lost = to == reader.state() ? reader.lostCycles() : 0;
      return device.with(index, new Reader(to, reader.ready(), lost, reader.heard()));
    }
    Writer writer = device.writers().get(index);
    WriterState to =
        step(tables.writer(), writer.state(), event -> event == command, Conditions.NONE);
    // A new start must not rest on reports from before it.
    boolean forgets = to != writer.state() && to == WriterState.PREPARE;
    List<ReaderState> images =
        forgets ? blank(writer.virtualReaders().size()) : writer.virtualReaders();
    return device.with(index, new Writer(to, writer.ready(), images));
  }

  /** Sets whether the application of every part is ready. */
  public DeviceState ready(DeviceState device, boolean ready) {
    for (Part part : setup.parts()) {
      device = ready(device, part, ready);
    }
    return device;
  }

  public DeviceState ready(DeviceState device, Part part, boolean ready) {
    if (part.isReader()) {
      Reader reader = device.readers().get(part.index());
      return device.with(
          part.index(), new Reader(reader.state(), ready, reader.lostCycles(), reader.heard()));
    }
    Writer writer = device.writers().get(part.index());
    return device.with(part.index(), new Writer(writer.state(), ready, writer.virtualReaders()));
  }

  /** Hands a reader a message of its writer. */
  public DeviceState receive(DeviceState device, int index, Incoming message) {
    Reader reader = device.readers().get(index);
    if (reader.state() != ReaderState.WAITING && !reader.state().expectsMessages()) {
      return device;
    }
    for (Incoming.Status status : message.statuses()) {
      for (int writer = 0; writer < setup.writers().size(); writer++) {
        if (status.writers().contains(writer)) {
          device =
              offer(
                  device,
                  writer,
                  index,
                  message.fresh() ? Cause.OWN_STATUS : Cause.REPEATED_STATUS,
                  status.state());
        } else if (message.fresh()) {
          device = offer(device, writer, index, Cause.FOREIGN_STATUS, status.state());
        }
      }
    }
    if (!message.fresh()) {
      return device;
    }
    return device.with(
        index,
        new Reader(
            reader.state(),
            reader.ready(),
            reader.lostCycles(),
            message.valid() ? Heard.VALID : Heard.INVALID));
  }

  /** Ends a cycle for every reader and then for every writer. */
  public DeviceState cycle(DeviceState device) {
    for (Part part : setup.parts()) {
      device = cycle(device, part);
    }
    return device;
  }

  /** Ends a cycle for one part, on a device whose parts have different intervals. */
  public DeviceState cycle(DeviceState device, Part part) {
    return part.isReader() ? readerCycle(device, part.index()) : writerCycle(device, part.index());
  }

  /** What a writer sends now. A message reports the present states of the device's readers. */
  public Output output(DeviceState device, int writer) {
    WriterState state = device.writer(writer);
    if (Output.DATA.isLegalIn(state)) {
      return Output.DATA;
    }
    return Output.SILENT.isLegalIn(state) && takes.test(Option.IDLE_SILENT)
        ? Output.SILENT
        : Output.STATUS_ONLY;
  }

  private DeviceState readerCycle(DeviceState device, int index) {
    Reader reader = device.readers().get(index);
    int tolerated = setup.readers().get(index).toleratedLosses().orElseThrow();
    boolean heard = reader.heard() != Heard.NOTHING;
    int lost = reader.lostCycles();
    if (!heard && reader.state().expectsMessages() && lost <= tolerated) {
      lost++;
    }
    Conditions facts =
        Conditions.NONE
            .with(Condition.APPLICATION_READY, reader.ready())
            .with(Condition.VALID, reader.heard() == Heard.VALID)
            .with(Condition.INVALID, reader.heard() == Heard.INVALID)
            .with(Condition.LOSSES_EXCEEDED, lost > tolerated)
            .with(Condition.LOSSES_REACHED, lost >= tolerated);
    ReaderState to =
        run(tables.reader(), reader.state(), heard ? Event.MESSAGE : Event.LOST_CYCLE, facts);
    if (to == ReaderState.CONSUMING
        || !to.expectsMessages()
        || (heard && lost > 0 && takes.test(Option.MESSAGE_CLEARS))) {
      lost = 0;
    }
    device = device.with(index, new Reader(to, reader.ready(), lost, Heard.NOTHING));
    if (to == ReaderState.WARNING || to == ReaderState.ERROR) {
      for (int writer = 0; writer < setup.writers().size(); writer++) {
        device =
            offer(
                device,
                writer,
                index,
                to == ReaderState.ERROR ? Cause.READER_ERROR : Cause.READER_WARNING,
                to);
      }
    }
    return device;
  }

  private DeviceState writerCycle(DeviceState device, int index) {
    Writer writer = device.writers().get(index);
    Conditions facts = Conditions.NOBODY_WATCHED.with(Condition.APPLICATION_READY, writer.ready());
    for (ReaderState image : writer.virtualReaders()) {
      facts = facts.watching(image);
    }
    WriterState to = run(tables.writer(), writer.state(), Event.CYCLE, facts);
    return device.with(index, new Writer(to, writer.ready(), writer.virtualReaders()));
  }

  private DeviceState offer(
      DeviceState device, int index, int reader, Cause cause, ReaderState offered) {
    int position = setup.writers().get(index).watches().indexOf(reader);
    Writer writer = device.writers().get(index);
    if (position < 0 || writer.virtualReaders().get(position) == offered) {
      return device;
    }
    for (ImageRow row : tables.virtualReader()) {
      if (row.cause() == cause && chosen(row)) {
        ReaderState image = row.apply(writer.virtualReaders().get(position), offered);
        return device.with(
            index,
            new Writer(
                writer.state(),
                writer.ready(),
                DeviceState.replaced(writer.virtualReaders(), position, image)));
      }
    }
    return device;
  }

  /** The transitions of one cycle. A mutated table may loop, so no state is entered twice. */
  private <S extends State> S run(
      List<Transition<S>> table, S from, Event cycle, Conditions facts) {
    List<S> path = new ArrayList<>(List.of(from));
    while (true) {
      S state = path.get(path.size() - 1);
      S next = step(table, state, event -> event == cycle || event == Event.CYCLE, facts);
      if (path.contains(next) || (path.size() == 2 && takes.test(Option.ONE_STEP))) {
        return state;
      }
      path.add(next);
    }
  }

  private <S extends State> S step(
      List<Transition<S>> table, S from, Predicate<Event> happens, Conditions facts) {
    for (Transition<S> row : table) {
      if (row.from().equals(from)
          && !row.stays()
          && happens.test(row.event())
          && facts.satisfy(row.guard())
          && chosen(row)) {
        return row.to();
      }
    }
    return from;
  }

  private boolean chosen(Row row) {
    return row.basis().option().map(takes::test).orElse(true);
  }

  private static List<ReaderState> blank(int virtualReaders) {
    return Collections.nCopies(virtualReaders, ReaderState.INIT);
  }
}

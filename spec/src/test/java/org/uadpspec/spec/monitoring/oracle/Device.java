package org.uadpspec.spec.monitoring.oracle;

import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.machine.DeviceState;
import org.uadpspec.spec.monitoring.machine.Machine;

/** A device with one writer that watches all its readers. */
interface Device {
  record Published(Output output, List<ReaderState> readers) {}

  void receive(int reader, Incoming message);

  void command(Part part, Event command);

  void ready(boolean ready);

  Published cycle();

  ReaderState reader(int index);

  ReaderState virtualReader(int index);

  WriterState writer();

  static Device running(Machine machine) {
    return new Device() {
      private DeviceState state = machine.initial();

      @Override
      public void receive(int reader, Incoming message) {
        state = machine.receive(state, reader, message);
      }

      @Override
      public void command(Part part, Event command) {
        state = machine.command(state, part, command);
      }

      @Override
      public void ready(boolean ready) {
        state = machine.ready(state, ready);
      }

      @Override
      public Published cycle() {
        state = machine.cycle(state);
        return new Published(
            machine.output(state, 0),
            IntStream.range(0, state.readers().size()).mapToObj(state::reader).toList());
      }

      @Override
      public ReaderState reader(int index) {
        return state.reader(index);
      }

      @Override
      public ReaderState virtualReader(int index) {
        return state.writers().get(0).virtualReaders().get(index);
      }

      @Override
      public WriterState writer() {
        return state.writer(0);
      }
    };
  }
}

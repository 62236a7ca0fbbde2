package org.uadpspec.spec.monitoring.machine;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/** All that a {@link Machine} remembers, in the order of its setup. */
public record DeviceState(List<Reader> readers, List<Writer> writers) {

  /** The last new message that a reader got in the present cycle. */
  public enum Heard {
    NOTHING,
    INVALID,
    VALID
  }

  /** One reader; {@code ready} is its application's readiness. */
  public record Reader(ReaderState state, boolean ready, int lostCycles, Heard heard) {}

  /** One writer, and its virtual readers in the order in which it watches them. */
  public record Writer(WriterState state, boolean ready, List<ReaderState> virtualReaders) {
    public Writer {
      virtualReaders = List.copyOf(virtualReaders);
    }
  }

  public DeviceState {
    readers = List.copyOf(readers);
    writers = List.copyOf(writers);
  }

  public ReaderState reader(int index) {
    return readers.get(index).state();
  }

  public WriterState writer(int index) {
    return writers.get(index).state();
  }

  DeviceState with(int index, Reader reader) {
    return new DeviceState(replaced(readers, index, reader), writers);
  }

  DeviceState with(int index, Writer writer) {
    return new DeviceState(readers, replaced(writers, index, writer));
  }

  static <T> List<T> replaced(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, element);
    return copy;
  }
}

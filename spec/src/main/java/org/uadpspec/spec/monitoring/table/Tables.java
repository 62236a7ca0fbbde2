package org.uadpspec.spec.monitoring.table;

import java.util.List;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * The three tables. Where several rows apply, a device may take any; the machine takes the first.
 */
public record Tables(
    List<Transition<WriterState>> writer,
    List<Transition<ReaderState>> reader,
    List<ImageRow> virtualReader) {

  /** The tables of the specification. */
  public static final Tables SPECIFIED =
      new Tables(WriterTable.ROWS, ReaderTable.ROWS, VirtualReaderTable.ROWS);

  public Tables {
    writer = List.copyOf(writer);
    reader = List.copyOf(reader);
    virtualReader = List.copyOf(virtualReader);
  }
}

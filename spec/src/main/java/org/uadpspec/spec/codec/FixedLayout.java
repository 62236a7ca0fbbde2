package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;

/** Tells which writers stand in a group's NetworkMessages when no PayloadHeader does. */
final class FixedLayout {
  private final WriterGroup group;
  private final List<DataSetWriter> writers;
  private final int highestNumber;

  /** For each NetworkMessageNumber from 1, the first of its writers, as far as that has shown. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  FixedLayout(WriterGroup group) {
    this.group = group;
    this.writers = group.writersInOrder();
    this.highestNumber =
        writers.stream().mapToInt(DataSetWriter::networkMessageNumber).max().orElse(0);
  }

  /** The writers that may stand in the message, in order; empty if that cannot be known. */
  List<DataSetWriter> writersOf(GroupHeader header) {
    boolean numbered = header.has(GroupHeader.NETWORK_MESSAGE_NUMBER);
    int number = Math.max(1, header.networkMessageNumber());
    if (highestNumber > 1) {
      return writers.stream().filter(w -> numbered && w.networkMessageNumber() == number).toList();
    }
    if (group.dataSetOrdering() == DataSetOrdering.ASCENDING_WRITER_ID_SINGLE
        && writers.size() > 1) {
      return numbered && number <= writers.size() ? writers.subList(number - 1, number) : List.of();
    }
    return number <= starts.size()
        ? writers.subList(starts.get(number - 1), writers.size())
        : List.of();
  }

  /**
   * Notes how many DataSetMessages a sound message held: the next of a cycle goes on from there.
   */
  void note(GroupHeader header, int dataSetMessages) {
    int number = Math.max(1, header.networkMessageNumber());
    if (dataSetMessages == 0 || number > starts.size()) {
      return;
    }
    int next = Math.min(writers.size(), starts.get(number - 1) + dataSetMessages);
    if (number == starts.size()) {
      starts.add(next);
    } else {
      starts.set(number, next);
    }
  }
}

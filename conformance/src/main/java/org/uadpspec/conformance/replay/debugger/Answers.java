package org.uadpspec.conformance.replay.debugger;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;

/** Shows what a device sends: every change of a monitoring state, and values at a readable rate. */
final class Answers {
  private static final long QUIET = Durations.SECOND;
  private static final int MOST_ENTRIES = 1024;

  private static final class Writer {
    String latest = "";
    String shown = "";
    long quietUntil = Long.MIN_VALUE;
  }

  private final Consumer<String> out;
  private final ChunkJoiner chunks = new ChunkJoiner();
  private final Map<Integer, Writer> writers = new TreeMap<>();
  private final Map<String, String> states = new TreeMap<>();
  private boolean showValues = true;

  Answers(Consumer<String> out) {
    this.out = out;
  }

  void showValues(boolean show) {
    showValues = show;
  }

  void heard(Message message) {
    for (DataSetMessage dataSet :
        requireNonNullElse(chunks.add(message), message).dataSetMessages()) {
      requireNonNullElse(dataSet.statusBlock(), List.<ReaderStatus>of()).forEach(this::status);
      int id = dataSet.dataSetWriterId();
      if (dataSet.header().type() == DataSetMessageType.KEEP_ALIVE
          || (writers.size() == MOST_ENTRIES && !writers.containsKey(id))) {
        continue;
      }
      Writer writer = writers.computeIfAbsent(id, unused -> new Writer());
      writer.latest = Lines.shortened("device: writer " + id + " " + Lines.content(dataSet));
      show(writer, message.datagram().time());
    }
  }

  private void show(Writer writer, long now) {
    if (showValues && now >= writer.quietUntil && !writer.latest.equals(writer.shown)) {
      out.accept(writer.latest);
      writer.shown = writer.latest;
      writer.quietUntil = now + QUIET;
    }
  }

  private void status(ReaderStatus entry) {
    String reader =
        "device: reader of %s/%s writer %s"
            .formatted(
                entry.publisherId() == null
                    ? "any"
                    : Lines.shortened(entry.publisherId().valueText()),
                entry.has(ReaderStatus.WRITER_GROUP_ID) ? entry.writerGroupId() : "any",
                entry.has(ReaderStatus.DATA_SET_WRITER_ID) ? entry.dataSetWriterId() : "any");
    String state =
        ReaderState.byCode(entry.opState())
            .map(ReaderState::displayName)
            .orElse("in state " + entry.opState());
    if (states.size() < MOST_ENTRIES || states.containsKey(reader)) {
      String before = states.put(reader, state);
      if (!state.equals(before)) {
        out.accept(reader + " is " + state + (before == null ? "" : " (was " + before + ")"));
      }
    }
  }

  /** Lets the next change through at once, as it may be the answer to a step. */
  void expectNews() {
    writers.values().forEach(writer -> writer.quietUntil = Long.MIN_VALUE);
  }

  /** Shows the changes that were held back and are now due. */
  void catchUp(long now) {
    writers.values().forEach(writer -> show(writer, now));
  }

  /** The latest of everything. */
  List<String> latest() {
    List<String> lines = new ArrayList<>();
    writers.values().forEach(writer -> lines.add(writer.latest));
    states.forEach((reader, state) -> lines.add(reader + " is " + state));
    return lines;
  }
}

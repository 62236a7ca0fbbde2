package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.verdict.Lanes;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.oracle.Oracle;
import org.uadpspec.spec.monitoring.oracle.Violation;
import org.uadpspec.wire.framing.Datagram;

/** Tells the oracle what the device has shown, and keeps the latest of it. */
final class Observer {
  /** A server's answer that is older than this many cycles is passed over. */
  private static final int OLDEST_READ = 8;

  /** For each writer, which should send one message in a cycle. */
  private static final int MOST_WAITING = 16;

  /** A violation, and the frame that shows it; 0 if that is a silence or a server's answer. */
  record Breach(Violation violation, long frame, @Nullable ReaderState shown) {}

  private record Heard(long time, long frame, int writer, DataSetMessage message) {}

  private final Monitoring parts;
  private final Lanes lanes;
  private final Deque<Heard> heard = new ArrayDeque<>();
  private final List<Breach> breaches = new ArrayList<>();
  private final Map<Integer, ReaderState> readers = new HashMap<>();
  private final Map<Integer, Output> outputs = new HashMap<>();
  private MonitoringAccess.@Nullable Snapshot snapshot;

  Observer(Monitoring parts, Lanes lanes) {
    this.parts = parts;
    this.lanes = lanes;
  }

  /** Keeps a message until its cycle ends; false if that pushes out an earlier one. */
  boolean heard(Datagram datagram, int writer, DataSetMessage message) {
    heard.add(new Heard(datagram.time(), datagram.frame(), writer, message));
    boolean fits = heard.size() <= MOST_WAITING * parts.writers().size();
    if (!fits) {
      heard.remove();
    }
    return fits;
  }

  /** Forgets what came before this time, such as the messages of the device's start. */
  void skipUntil(long time) {
    heard.removeIf(each -> each.time() < time);
  }

  /** Shows the oracle the cycle that ended at {@code end}; false if a writer sent twice in it. */
  boolean show(Oracle oracle, long end) {
    Set<Integer> spoke = new HashSet<>();
    boolean regular = true;
    readers.clear();
    while (!heard.isEmpty() && heard.element().time() < end) {
      Heard next = heard.remove();
      regular &= spoke.add(next.writer());
      showMessage(oracle, next);
    }
    for (int writer = 0; writer < parts.writers().size(); writer++) {
      if (!spoke.contains(writer)) {
        showOutput(oracle, writer, Output.SILENT, 0, end);
      }
    }
    return regular;
  }

  private void showMessage(Oracle oracle, Heard next) {
    List<ReaderStatus> block = requireNonNullElse(next.message().statusBlock(), List.of());
    for (int index : parts.writers().get(next.writer()).reports()) {
      DataSetReader reader = parts.readers().get(index);
      block.stream()
          .filter(reader::isMeantBy)
          .findFirst()
          .flatMap(entry -> ReaderState.byCode(entry.opState()))
          .ifPresent(
              state -> {
                readers.put(index, state);
                lanes.note("device: " + reader.name(), state.displayName(), next.time());
                note(oracle.reported(index, state), next.frame(), state);
              });
    }
    showOutput(
        oracle,
        next.writer(),
        next.message().header().valid() ? Output.DATA : Output.STATUS_ONLY,
        next.frame(),
        next.time());
  }

  private void showOutput(Oracle oracle, int writer, Output output, long frame, long time) {
    outputs.put(writer, output);
    lanes.note("device: writer " + parts.writers().get(writer).id(), output.displayName(), time);
    note(oracle.sent(writer, output), frame, null);
  }

  /** Shows the oracle what the device's server has answered, if that is new. */
  void show(Oracle oracle, MonitoringAccess.@Nullable Snapshot latest, long now, long interval) {
    if (latest == null || (now - latest.asked()) / interval >= OLDEST_READ) {
      snapshot = null;
      return;
    }
    boolean isNew = !latest.equals(snapshot);
    snapshot = latest;
    int age = 1 + (int) ((now - latest.asked() + interval - 1) / interval);
    for (int i = 0; i < parts.readers().size(); i++) {
      ReaderState state = latest.readers().get(i);
      readers.putIfAbsent(i, state);
      if (isNew) {
        note(oracle.readReader(i, state, age), 0, state);
      }
    }
    for (int writer = 0; isNew && writer < parts.writers().size(); writer++) {
      note(oracle.readWriter(writer, latest.writers().get(writer), age), 0, null);
      List<Integer> watches = parts.writers().get(writer).watches();
      for (int position = 0; position < watches.size(); position++) {
        note(
            oracle.readVirtualReader(
                writer,
                watches.get(position),
                latest.virtualReaders().get(writer).get(position),
                age),
            0,
            null);
      }
    }
  }

  private void note(Optional<Violation> violation, long frame, @Nullable ReaderState shown) {
    violation.ifPresent(found -> breaches.add(new Breach(found, frame, shown)));
  }

  /** The violations since the last call. */
  List<Breach> takeBreaches() {
    List<Breach> taken = List.copyOf(breaches);
    breaches.clear();
    return taken;
  }

  /** The reader's state in the last cycle; null if it was not shown. */
  @Nullable ReaderState reader(int index) {
    return readers.get(index);
  }

  Output output(int writer) {
    return outputs.getOrDefault(writer, Output.SILENT);
  }

  /** The writer's state; null without a server. */
  @Nullable WriterState writer(int index) {
    return snapshot == null ? null : snapshot.writers().get(index);
  }
}

package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.machine.DeviceState;
import org.uadpspec.spec.monitoring.machine.Machine;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Station;

/**
 * The monitoring extension in the reference device: the reference model, driven by the device's
 * messages and cycles. A server may read and command it from another thread.
 */
final class Extension implements MonitoringAccess {
  private static final long USUAL_INTERVAL = 100 * Durations.MILLISECOND;

  private final Monitoring parts;
  private final @Nullable PublisherId publisherId;
  private final Faults faults;
  private final Clock clock;
  private final Machine machine;
  private final long[] intervals;
  private final long[] nextCycles;
  private final Map<Integer, Runnable> deliveries = new HashMap<>();
  private DeviceState state;

  Extension(Profile profile, Faults faults, Clock clock) {
    this.parts = profile.monitoring();
    this.publisherId = profile.publisherId();
    this.faults = faults;
    this.clock = clock;
    this.machine = new Machine(faults.tables(), faults.choices(), miscounting(parts.setup()));
    this.state = machine.command(machine.ready(machine.initial(), true), Event.OPERATIONAL);
    intervals = new long[parts.readers().size()];
    nextCycles = new long[intervals.length];
    // A reader's cycle ends just as the device publishes, so that its state is fresh.
    WriterGroup lead = parts.writers().isEmpty() ? null : parts.writers().get(0).group();
    long usual =
        lead == null
            ? USUAL_INTERVAL
            : requireNonNullElse(lead.publishingInterval(), USUAL_INTERVAL);
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = requireNonNullElse(parts.readers().get(i).group().publishingInterval(), usual);
      nextCycles[i] =
          PublishingGroup.firstCycle(
              clock.now(), intervals[i], lead == null ? 0 : lead.publishingOffset(1));
    }
  }

  private Setup miscounting(Setup setup) {
    int error =
        faults.has(Fault.ONE_LOSS_TOO_MANY) ? 1 : faults.has(Fault.ONE_LOSS_TOO_FEW) ? -1 : 0;
    return new Setup(
        setup.readers().stream()
            .map(
                reader ->
                    Setup.Reader.tolerating(
                        Math.max(0, reader.toleratedLosses().orElseThrow() + error)))
            .toList(),
        setup.writers());
  }

  /** A monitoring reader has a message; {@code deliver} hands its data to the application. */
  synchronized void receive(
      DataSetReader reader, DataSetMessage message, boolean fresh, Runnable deliver) {
    int index = parts.readers().indexOf(reader);
    List<ReaderStatus> block = requireNonNullElse(message.statusBlock(), List.of());
    if (faults.has(Fault.NEEDS_PROCESS_DATA)
        && reader.fields().isEmpty()
        && message.header().valid()) {
      return;
    }
    if (faults.has(Fault.ABSENT_ID_NO_MATCH)) {
      block = block.stream().filter(entry -> entry.publisherId() != null).toList();
    }
    boolean counts = fresh || faults.has(Fault.REPEATS_COUNT);
    state =
        machine.receive(
            state,
            index,
            new Incoming(message.header().valid(), counts, parts.statuses(block, publisherId)));
    if (fresh
        && (message.header().valid()
            ? faults.has(Fault.DATA_AFTER_ERROR)
            : faults.has(Fault.USES_INVALID_DATA))) {
      deliver.run();
    } else if (fresh && message.header().valid()) {
      deliveries.put(index, deliver);
    }
  }

  synchronized boolean isWaiting(DataSetReader reader) {
    return state.reader(parts.readers().indexOf(reader)) == ReaderState.WAITING;
  }

  synchronized long nextWake() {
    long next = Station.NEVER;
    for (long cycle : nextCycles) {
      next = Math.min(next, cycle);
    }
    return next;
  }

  /**
   * Ends the cycle of each reader that is due. Cycles that a stall has swallowed are not losses.
   */
  synchronized void wake(long now) {
    for (int i = 0; i < nextCycles.length; i++) {
      if (now >= nextCycles[i]) {
        nextCycles[i] += ((now - nextCycles[i]) / intervals[i] + 1) * intervals[i];
        cycle(Part.reader(i));
        Runnable deliver = deliveries.remove(i);
        if (deliver != null && state.reader(i) == ReaderState.CONSUMING) {
          deliver.run();
        }
      }
    }
  }

  private void cycle(Part part) {
    state =
        machine.cycle(
            parts.selfStarting() ? machine.command(state, part, Event.START) : state, part);
  }

  /** Ends a monitored writer's cycle, and tells what it sends. */
  synchronized Output cycle(DataSetWriter writer) {
    int index = parts.writerIndex(writer.dataSetWriterId());
    cycle(Part.writer(index));
    boolean warned = state.writer(index) == WriterState.PRODUCING_WITH_WARNING;
    return warned && faults.has(Fault.INVALID_IN_WARNING)
        ? Output.STATUS_ONLY
        : machine.output(state, index);
  }

  /** The message with the states of the readers that its writer reports. */
  synchronized DataSetMessage report(DataSetMessage message) {
    List<ReaderStatus> block = new ArrayList<>();
    for (int index : parts.writers().get(parts.writerIndex(message.dataSetWriterId())).reports()) {
      ReaderStatus status =
          parts
              .readers()
              .get(index)
              .status(faults.has(Fault.STATE_CODE_TOO_HIGH) ? 9 : state.reader(index).code());
      int flags =
          status.flags() | (faults.has(Fault.READER_HEADER_BITS) ? ReaderStatus.RESERVED : 0);
      int writerId = status.dataSetWriterId() + (faults.has(Fault.READER_UNREPORTED) ? 100 : 0);
      block.add(
          new ReaderStatus(
              flags, status.publisherId(), status.writerGroupId(), writerId, status.opState()));
    }
    if (faults.has(Fault.NO_STATUS_BLOCK)) {
      return message;
    }
    DataSetMessage reporting =
        message.withStatusBlock(faults.has(Fault.EMPTY_STATUS_BLOCK) ? List.of() : block);
    if (faults.has(Fault.READER_COUNT_TOO_HIGH)) {
      byte[] bytes = Encoder.encode(reporting);
      int count = Encoder.size(reporting.header());
      bytes[count] = 100;
      return DataSetMessage.of(
          message.dataSetWriterId(),
          reporting.header(),
          new DataSetMessage.Opaque(Bytes.of(bytes, count, bytes.length)));
    }
    return reporting;
  }

  @Override
  public synchronized Snapshot latest() {
    long now = clock.now();
    return new Snapshot(
        now,
        now,
        state.readers().stream().map(DeviceState.Reader::state).toList(),
        state.writers().stream().map(DeviceState.Writer::state).toList(),
        state.writers().stream().map(DeviceState.Writer::virtualReaders).toList());
  }

  @Override
  public boolean offers(Event method) {
    return method.isCommand();
  }

  @Override
  public synchronized CompletableFuture<Boolean> call(Part part, Event method) {
    DeviceState before = state;
    state = machine.command(state, part, method);
    return CompletableFuture.completedFuture(!state.equals(before));
  }
}

package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_FORWARDING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_READS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.timing.CyclicExchange;
import org.uadpspec.conformance.timing.Feed;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;

/** All the signs of life of one device. */
final class Vitals {
  /** A server answers when it has time, so its reads get longer than a cycle does. */
  private static final long READ_PATIENCE = SECOND;

  private static final long USUAL_CYCLE = 20 * MILLISECOND;

  /** Something that happened, and the frame that shows it. */
  record Event(String what, long frame) {}

  private final Bench bench;
  private final CyclicExchange exchange;
  private final List<Vital> all = new ArrayList<>();
  private final Map<Integer, GroupOutput> outputs = new HashMap<>();
  private final Map<Feed, Vital> echoes = new LinkedHashMap<>();
  private final List<Runnable> polls = new ArrayList<>();
  private @Nullable Event restart;
  private @Nullable Event monitoringError;
  private boolean sawMonitoring;

  /**
   * For a device whose known-good exchange has just held.
   *
   * @param lastRead tells when its OPC UA server last answered; null if it has none
   */
  Vitals(
      Bench bench,
      CyclicExchange exchange,
      @Nullable Forwarding forwarding,
      @Nullable LongSupplier lastRead) {
    this.bench = bench;
    this.exchange = exchange;
    Profile profile = bench.profile();
    Long watchdog = profile.netload().watchdog();
    List<WriterGroup> groups = profile.writerGroups();
    for (int i = 0; bench.watch().hasHeardDevice() && i < Math.max(1, groups.size()); i++) {
      GroupOutput output = GroupOutput.of(groups.isEmpty() ? null : groups.get(i), watchdog);
      if (output != null) {
        outputs.put(i, output);
        all.add(output.vital());
      }
    }
    exchange.feeds().stream().filter(Feed::isWitnessed).forEach(feed -> addEcho(feed, watchdog));
    if (lastRead != null) {
      long patience = Math.max(READ_PATIENCE, requireNonNullElse(watchdog, 0L));
      Vital reads = new Vital("the answers to reads", LOAD_READS, USUAL_CYCLE, patience, 0);
      all.add(reads);
      polls.add(() -> reads.beat(Math.max(0, lastRead.getAsLong()), 0));
    }
    if (forwarding != null) {
      long cycle =
          all.stream().mapToLong(Vital::cycle).filter(c -> c > 0).findFirst().orElse(USUAL_CYCLE);
      Vital forwarded = new Vital("the forwarding", LOAD_FORWARDING, cycle, watchdog, 0);
      all.add(forwarded);
      polls.add(() -> forwarding.poll(forwarded));
    }
  }

  private void addEcho(Feed feed, @Nullable Long watchdog) {
    Subscriber reader = feed.reader();
    Vital echo =
        new Vital(
            "the echo of " + reader.reader().name(),
            LOAD_CYCLE,
            Math.max(reader.interval(), reader.testimony().samplingInterval()),
            watchdog,
            reader.contact().responseTime());
    feed.listen((first, shown) -> echo.answered(first.time(), shown.time(), shown.frame()));
    echoes.put(feed, echo);
    all.add(echo);
  }

  List<Vital> all() {
    return all;
  }

  boolean isEcho(Vital vital) {
    return echoes.containsValue(vital);
  }

  void heard(Message message) {
    if (!message.decoded().headerComplete()
        || message.header().type() != NetworkMessageHeader.Type.DATA) {
      return;
    }
    List<WriterGroup> groups = bench.profile().writerGroups();
    WriterGroup group = message.decoded().group();
    GroupOutput output =
        outputs.get(groups.size() <= 1 ? 0 : group == null ? -1 : groups.indexOf(group));
    String anew = output == null ? null : output.accept(message);
    if (anew != null && restart == null) {
      restart = new Event(anew, message.datagram().frame());
    }
    for (DataSetMessage published : message.dataSetMessages()) {
      for (ReaderStatus status :
          requireNonNullElse(published.statusBlock(), List.<ReaderStatus>of())) {
        sawMonitoring = true;
        if (status.opState() == ReaderState.ERROR.code() && monitoringError == null) {
          monitoringError = new Event("a reader reported Error", message.datagram().frame());
        }
      }
    }
  }

  /** Starts afresh, after a time in which the exchange was not kept. */
  void resume() {
    exchange.resume();
    all.forEach(vital -> vital.waitFrom(bench.now()));
    outputs.values().forEach(GroupOutput::deviceRestarted);
  }

  /** Forgets what has been seen so far. */
  void begin() {
    all.forEach(Vital::begin);
    restart = null;
    monitoringError = null;
  }

  /** Brings the gaps up to date. To be called whenever the exchange pauses. */
  void poll() {
    polls.forEach(Runnable::run);
    echoes.forEach(
        (feed, echo) -> {
          Sent first = feed.unanswered();
          echo.waitFrom(first == null ? exchange.horizon() : first.time());
        });
    all.forEach(vital -> vital.lookAt(exchange.horizon()));
  }

  void learnCycles() {
    outputs.values().forEach(GroupOutput::learn);
  }

  /** The first sign that has not been seen to work since this time; null if all have. */
  @Nullable Vital missingSince(long time) {
    return all.stream()
        .filter(vital -> !vital.worksSince(time, exchange.horizon()))
        .findFirst()
        .orElse(null);
  }

  /** The longest gap in the output, or without one in any sign. */
  long worstGap() {
    return (outputs.isEmpty() ? all.stream() : outputs.values().stream().map(GroupOutput::vital))
        .mapToLong(Vital::worst)
        .max()
        .orElse(0);
  }

  @Nullable Event restart() {
    return restart;
  }

  @Nullable Event monitoringError() {
    return monitoringError;
  }

  /** Whether the output has sequence numbers, in which a restart would show. */
  boolean showsRestarts() {
    return outputs.values().stream().anyMatch(GroupOutput::isNumbered);
  }

  boolean sawMonitoring() {
    return sawMonitoring;
  }
}

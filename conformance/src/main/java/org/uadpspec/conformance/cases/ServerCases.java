package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_METHODS;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_REFERENCES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_STATES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.STATE_PARENT_PAUSES;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Overheard;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.control.MonitoringAccess.Snapshot;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.opcua.client.Flaw;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/** What a device's OPC UA server must hold, and do. */
final class ServerCases {
  private static final long COMPARISON = Durations.SECOND / 2;
  private static final long PATIENCE = 2 * Durations.SECOND;
  private static final int LEAST_MESSAGES = 4;

  private ServerCases() {}

  @Case(MON_MODEL_TYPES)
  static void hasObjectsOfTheExtensionsTypes(Bench bench) {
    audit(bench, MON_MODEL_TYPES);
  }

  @Case(MON_MODEL_REFERENCES)
  static void refersToEachVirtualReaderFromBothEnds(Bench bench) {
    audit(bench, MON_MODEL_REFERENCES);
  }

  @Case(MON_MODEL_METHODS)
  static void hasEachMethod(Bench bench) {
    audit(bench, MON_MODEL_METHODS);
  }

  /** A server may lag, so it fails only if it never once agrees with the wire. */
  @Case(MON_MODEL_STATES)
  static void showsTheStatesThatTheWireShows(Bench bench) {
    audit(bench, MON_MODEL_STATES);
    MonitoringAccess server = requireNonNull(server(bench).monitoring());
    Monitoring parts = bench.profile().monitoring();
    Overheard heard =
        bench.keep(
            message ->
                message.dataSetMessages().stream()
                    .anyMatch(m -> parts.writerIndex(m.dataSetWriterId()) >= 0));
    Set<Snapshot> shown = new LinkedHashSet<>();
    long start = bench.now();
    bench.awaitFeeding(
        () -> {
          Snapshot latest = server.latest();
          if (latest != null && latest.asked() >= start) {
            shown.add(latest);
          }
          return bench.now() - start > COMPARISON && heard.messages().size() >= LEAST_MESSAGES;
        },
        PATIENCE,
        null);
    if (shown.size() < LEAST_MESSAGES) {
      throw new CaseEnded.Disturbed("the server answered too few reads with states");
    }
    boolean compared = false;
    for (int i = 0; i < parts.writers().size(); i++) {
      List<DataSetMessage> sent = sentBy(heard.messages(), parts.writers().get(i).id());
      if (sent.size() >= LEAST_MESSAGES) {
        compareWriter(bench, i, sent, shown);
        parts.writers().get(i).reports().forEach(r -> compareReader(bench, r, sent, shown));
        compared = true;
      }
    }
    bench.require(
        compared || parts.writers().isEmpty(),
        "no monitored writer sent %d messages within %s, to hold the server's states against"
            .formatted(LEAST_MESSAGES, Durations.format(PATIENCE)));
  }

  private static List<DataSetMessage> sentBy(List<Message> heard, int writer) {
    return heard.stream()
        .flatMap(message -> message.dataSetMessages().stream())
        .filter(message -> message.dataSetWriterId() == writer)
        .toList();
  }

  private static void compareWriter(
      Bench bench, int writer, List<DataSetMessage> sent, Set<Snapshot> shown) {
    boolean valid = sent.get(0).header().valid();
    Predicate<WriterState> produces =
        state -> state == WriterState.PRODUCING || state == WriterState.PRODUCING_WITH_WARNING;
    List<WriterState> states = shown.stream().map(s -> s.writers().get(writer)).toList();
    if (sent.stream().allMatch(message -> message.header().valid() == valid)
        && states.stream().noneMatch(state -> produces.test(state) == valid)) {
      throw contradiction(
          bench,
          "writer " + sent.get(0).dataSetWriterId(),
          "a state that goes with the valid bit " + valid,
          states.get(0).displayName());
    }
  }

  private static void compareReader(
      Bench bench, int index, List<DataSetMessage> sent, Set<Snapshot> shown) {
    DataSetReader reader = bench.profile().monitoring().readers().get(index);
    List<ReaderState> reported =
        sent.stream()
            .filter(message -> message.statusBlock() != null)
            .flatMap(message -> requireNonNull(message.statusBlock()).stream())
            .filter(
                s ->
                    s.isAbout(
                        reader.publisherId(),
                        reader.writerGroupId(),
                        reader.writer().dataSetWriterId()))
            .flatMap(status -> ReaderState.byCode(status.opState()).stream())
            .distinct()
            .toList();
    List<ReaderState> states = shown.stream().map(s -> s.readers().get(index)).toList();
    if (!reported.isEmpty() && Collections.disjoint(reported, states)) {
      String expected =
          reported.stream().map(ReaderState::displayName).collect(Collectors.joining(" or "));
      throw contradiction(bench, reader.name(), expected, states.get(0).displayName());
    }
  }

  private static Failed contradiction(Bench bench, String part, String expected, String observed) {
    forgiveLateness(bench);
    return new Failed(
        Failed.Kind.MISSING,
        Evidence.of(
            bench.frames(),
            part + ", case " + bench.label(),
            expected + " in the server, as in the messages of that time",
            observed));
  }

  /** What these cases see does not hang on when the tester gets to it. */
  private static void forgiveLateness(Bench bench) {
    bench.begin(bench.label());
  }

  private static void audit(Bench bench, Requirement requirement) {
    bench.require(
        !bench.profile().monitoring().isEmpty(), "needs a monitored writer or a monitoring reader");
    List<Flaw> flaws =
        server(bench).flaws().stream()
            .filter(flaw -> flaw.requirement() == requirement)
            .sorted(Comparator.comparing(Flaw::weight))
            .toList();
    if (flaws.isEmpty()) {
      return;
    }
    Flaw first = flaws.get(0);
    bench.require(first.weight() != Flaw.Weight.UNKNOWN, first.subject() + ": " + first.observed());
    List<String> others =
        flaws.stream()
            .skip(1)
            .filter(flaw -> flaw.weight() != Flaw.Weight.UNKNOWN)
            .map(flaw -> flaw.subject() + " (expected " + flaw.expected() + ")")
            .toList();
    Evidence evidence =
        Evidence.of(
                0, first.subject() + ", case " + bench.label(), first.expected(), first.observed())
            .advising(others.isEmpty() ? "" : "Also wrong: " + String.join("; ", others));
    if (first.weight() == Flaw.Weight.BREACH) {
      throw new Failed(Failed.Kind.SEEN, evidence);
    }
    bench.findings().warn(requirement, () -> evidence);
  }

  private static DeviceClient server(Bench bench) {
    DeviceClient server = bench.server();
    bench.require(server != null, "needs control.opcua");
    if (bench.device().awaitServer() != null || !requireNonNull(server).isConnected()) {
      throw new CaseEnded.Disturbed(requireNonNull(server).trouble());
    }
    return requireNonNull(server);
  }

  @Case(value = STATE_PARENT_PAUSES, risky = true)
  static void pausesWhileItsGroupIsDisabled(Subscriber reader) {
    Bench bench = reader.bench();
    DeviceClient server = server(bench);
    int index = bench.subscribers().indexOf(reader);
    reader.require(
        reader.testimony().showsState() && server.canSwitchGroupOf(index),
        "needs a witness of the state, and Enable and Disable in the Status of a group of plain readers");
    if (reader.showsValues()) {
      reader.assumeListening();
    }
    PubSubState before = reader.testimony().state();
    reader.require(
        before == PubSubState.OPERATIONAL || before == PubSubState.PRE_OPERATIONAL,
        "the reader was " + before + ", not running");
    PubSubState during;
    try {
      reader.require(
          answer(bench, server.switchGroupOf(index, false)),
          "the server refuses to disable the group");
      bench.awaitFeeding(() -> reader.testimony().state() == PubSubState.PAUSED, PATIENCE, null);
      // Paused lasts, so one fresh answer settles it, however late the tester has been.
      long answered = server.reads().answered();
      if (!bench.awaitFeeding(() -> server.reads().answered() > answered + 1, PATIENCE, null)) {
        throw new CaseEnded.Disturbed("the server stopped answering reads");
      }
      bench.idle(0);
      during = reader.testimony().state();
    } finally {
      // However the case ends, the device is left as it was found.
      if (answer(bench, server.switchGroupOf(index, true))) {
        bench.awaitFeeding(() -> reader.testimony().state() != PubSubState.PAUSED, PATIENCE, null);
      }
    }
    if (reader.showsValues()) {
      reader.contact().regain();
    }
    if (during != PubSubState.PAUSED) {
      forgiveLateness(bench);
      throw new Failed(
          Failed.Kind.MISSING,
          reader.evidence(
              0,
              "Paused while its ReaderGroup is disabled",
              during + " after " + Durations.format(PATIENCE)));
    }
  }

  private static boolean answer(Bench bench, CompletableFuture<Boolean> call) {
    if (!bench.awaitFeeding(call::isDone, PATIENCE, null) || call.isCompletedExceptionally()) {
      throw new CaseEnded.Disturbed("a call of Enable or Disable got no answer");
    }
    return call.join();
  }
}

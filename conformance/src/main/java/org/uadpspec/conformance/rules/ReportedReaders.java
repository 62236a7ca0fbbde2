package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.rules.MonitoredStream.REACTION;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_CONSUME;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR_LATCH;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_STOP;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_WARNING;

import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.MonitoredStream.Reported;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.ReaderState;

/** The states that a device reports of its readers fit each other, and what their writers sent. */
@Checks({
  MON_READER_RECEIVE,
  MON_READER_CONSUME,
  MON_READER_WARNING,
  MON_READER_ERROR,
  MON_READER_ERROR_LATCH,
  MON_READER_STOP
})
final class ReportedReaders {
  private final Profile profile;
  private final Findings findings;
  private final Collection<MonitoredStream> streams;

  ReportedReaders(Profile profile, Findings findings, Collection<MonitoredStream> streams) {
    this.profile = profile;
    this.findings = findings;
    this.streams = streams;
  }

  void checkStep(
      MonitoredStream stream, Reported reader, ReaderState to, ObservedDataSet seen, String path) {
    ReaderState from = reader.state;
    Requirement requirement =
        from == ReaderState.ERROR
            ? MON_READER_ERROR_LATCH
            : from == ReaderState.STOPPED ? MON_READER_STOP : MON_READER_RECEIVE;
    Supplier<Evidence> evidence =
        () -> seen.at(path, "a state that can follow " + from.displayName(), to.displayName());
    switch (from == to ? ReaderSteps.Explanation.PLAIN : ReaderSteps.of(from, to)) {
      case NONE -> findings.fail(requirement, evidence);
      case HURRIED ->
          findings.warn(
              requirement,
              () ->
                  evidence.get().advising("Only a reset within that very cycle would explain it"));
      case PLAIN -> {
        if (from == ReaderState.ERROR || (from == ReaderState.WAITING && to != from)) {
          findings.pass(requirement);
        }
      }
    }
    // Judged a few messages on, when the source's numbers have shown that none of its own is
    // missing.
    if (from == ReaderState.CONSUMING
        && reader.run == 3
        && reader.lastNotConsuming < reader.since) {
      stream
          .sourceOf(reader, streams)
          .ifPresent(source -> checkConsuming(stream, reader, source, seen, path));
    }
  }

  private void checkConsuming(
      MonitoredStream stream,
      Reported reader,
      MonitoredStream source,
      ObservedDataSet seen,
      String path) {
    long earliest = reader.lastNotConsuming - REACTION * Math.max(stream.cycle, source.cycle);
    boolean inView =
        source.time > reader.since
            && (source.unbrokenSince <= earliest
                || (source.lastValid == MonitoredStream.NEVER
                    && source.unbrokenSince < reader.lastNotConsuming - 2 * source.cycle));
    if (source.lastValid >= earliest) {
      findings.pass(MON_READER_CONSUME);
    } else if (inView) {
      findings.fail(
          MON_READER_CONSUME,
          () ->
              seen.at(
                  path,
                  "Consuming only after a message with the valid bit true",
                  "Consuming, while " + source.id + " has sent none"));
    }
  }

  /**
   * A source resumes with its next number, so it surely sent nothing: its readers had to notice.
   */
  void checkSilence(MonitoredStream source, ObservedDataSet resumed) {
    long silence = resumed.time() - source.time;
    for (MonitoredStream stream : streams) {
      Reported reader = stream.readerOf(source);
      long cycle = Math.max(source.cycle, stream.cycle);
      boolean watchedThroughout =
          stream.unbrokenSince <= source.time && resumed.time() - stream.time < 2 * cycle;
      if (reader == null
          || !stream.judged
          || !watchedThroughout
          || silence < REACTION * cycle
          || stream.sourceOf(reader, streams).isEmpty()) {
        continue;
      }
      Place place = new Place(resumed.carrier().datagram().frame(), "publisher " + stream.id);
      String during = " although " + source.id + " was silent for " + Durations.format(silence);
      findings.expect(
          MON_READER_WARNING,
          reader.lastAlarmed >= source.time,
          () -> place.evidence("Warning", reader.state.displayName() + during));
      Integer tolerated = toleratedLosses(reader);
      if (tolerated != null && silence > (tolerated + REACTION) * cycle) {
        findings.expect(
            MON_READER_ERROR,
            !reader.state.expectsMessages(),
            () -> place.evidence("Error", reader.state.displayName() + during));
      }
    }
  }

  private @Nullable Integer toleratedLosses(Reported reader) {
    return profile.monitoring().readers().stream()
        .filter(r -> r.isMeantBy(reader.ids))
        .findFirst()
        .map(DataSetReader::toleratedLosses)
        .orElse(null);
  }
}

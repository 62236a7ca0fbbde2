package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_CONSUME;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR_LATCH;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_STOP;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_WARNING;
import static org.uadpspec.spec.catalogue.Requirement.MON_SEQUENCE_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_PRODUCE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.MonitoredStream.Reported;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Lanes;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;

/**
 * Follows both ends of monitored exchanges. A frame in a capture may never have reached its
 * receiver, and a method call does not show, so only what neither explains is a failure.
 */
@Checks({
  MON_SEQUENCE_NUMBER,
  MON_WRITER_PRODUCE,
  MON_WRITER_ERROR,
  MON_READER_RECEIVE,
  MON_READER_CONSUME,
  MON_READER_WARNING,
  MON_READER_ERROR,
  MON_READER_ERROR_LATCH,
  MON_READER_STOP
})
final class MonitoredExchanges {
  /** How many cycles a device may take to act on what it has heard, with room to spare. */
  private static final int REACTION = 6;

  private static final int MOST_SAME_NUMBER = 10;
  private static final int MOST_STREAMS = 256;
  private static final int MOST_READERS = 255;

  private final Profile profile;
  private final Findings findings;
  private final Map<MonitoredStream.Id, MonitoredStream> streams = new LinkedHashMap<>();
  private final Lanes lanes = new Lanes();
  private boolean anyJudged;

  MonitoredExchanges(Profile profile, Findings findings) {
    this.profile = profile;
    this.findings = findings;
  }

  /** Takes any publisher's message; with a profile, only the device's can fail. */
  void accept(Message message) {
    List<DataSetMessage> messages = message.dataSetMessages();
    for (int i = 0; i < messages.size(); i++) {
      if (messages.get(i).statusBlock() != null && message.datagram().hasTime()) {
        ObservedMessage carrier = new ObservedMessage(message, profile, false, Standing.ALONE);
        accept(
            new ObservedDataSet(
                carrier, i, messages.get(i), null, ObservedDataSet.Continuity.UNKNOWN));
      }
    }
  }

  private void accept(ObservedDataSet seen) {
    NetworkMessageHeader header = seen.carrier().header();
    MonitoredStream.Id id =
        new MonitoredStream.Id(
            header.publisherId(), header.group().writerGroupId(), seen.message().dataSetWriterId());
    if (streams.size() >= MOST_STREAMS && !streams.containsKey(id)) {
      findings.inconclusive(
          MON_SEQUENCE_NUMBER,
          () ->
              seen.at(
                  "",
                  "at most " + MOST_STREAMS + " monitored writers, the tester's limit",
                  "more"));
      return;
    }
    if (!Names.fits(id.publisher(), profile)) {
      return;
    }
    MonitoredStream stream = streams.computeIfAbsent(id, MonitoredStream::new);
    if (!isNew(stream, seen)) {
      return;
    }
    int number = seen.header().sequenceNumber();
    long gap = seen.time() - stream.time;
    boolean follows = number == ((stream.number + 1) & 0xffff) && stream.number >= 0;
    boolean nextCycle = follows && (stream.cycle == 0 || gap < 5 * stream.cycle / 2);
    if (follows && !nextCycle) {
      checkSilence(stream, seen);
    }
    stream.cycle =
        !nextCycle ? stream.cycle : stream.cycle == 0 ? gap : (7 * stream.cycle + gap) / 8;
    stream.unbrokenSince = follows ? stream.unbrokenSince : seen.time();
    boolean startsData = seen.header().valid() && (follows ? !stream.valid : number == 0);
    noteReaders(stream, seen, nextCycle);
    if (isJudged(stream)) {
      anyJudged = true;
      checkWriter(stream, seen, startsData, follows);
    }
    stream.number = number;
    stream.time = seen.time();
    stream.valid = seen.header().valid();
    stream.lastValid = stream.valid ? seen.time() : stream.lastValid;
    lanes.note(id.toString(), stream.valid ? "data" : "status only", seen.time());
  }

  private boolean isJudged(MonitoredStream stream) {
    return profile.publisherId() == null
        || (profile.publisherId().equals(stream.id.publisher())
            && profile.monitoring().writerIndex(stream.id.writer()) >= 0);
  }

  /** False for a copy or a straggler, and for a message that has no number to tell by. */
  private boolean isNew(MonitoredStream stream, ObservedDataSet seen) {
    boolean numbered = seen.header().has(DataSetMessageHeader.SEQUENCE_NUMBER);
    int behind = (stream.number - seen.header().sequenceNumber()) & 0xffff;
    boolean same = stream.number >= 0 && behind == 0;
    stream.sameNumber = same ? stream.sameNumber + 1 : 0;
    WriterGroup group = seen.carrier().group();
    int copies =
        MOST_SAME_NUMBER
            + 2 * (group == null ? 0 : requireNonNullElse(group.messageRepeatCount(), 0));
    if (isJudged(stream) && seen.type() != DataSetMessageType.KEEP_ALIVE) {
      findings.expect(
          MON_SEQUENCE_NUMBER,
          numbered && stream.sameNumber < copies,
          () ->
              seen.at(
                  "SequenceNumber",
                  "a number that grows by one",
                  numbered
                      ? stream.number + " in " + (stream.sameNumber + 1) + " messages"
                      : "none"));
    }
    boolean straggler =
        stream.number >= 0 && behind < 64 && seen.time() - stream.time < 2 * stream.cycle;
    return numbered && !same && !straggler;
  }

  private boolean admit(MonitoredStream stream, ReaderStatus entry, ObservedDataSet seen) {
    return isJudged(stream)
        ? Names.admit(entry.publisherId(), seen.carrier(), findings)
        : Names.fits(entry.publisherId(), profile);
  }

  private void noteReaders(MonitoredStream stream, ObservedDataSet seen, boolean nextCycle) {
    List<ReaderStatus> block = requireNonNull(seen.message().statusBlock());
    Set<ReaderStatus> named = new HashSet<>();
    for (int i = 0; i < block.size(); i++) {
      ReaderStatus entry = block.get(i);
      ReaderStatus ids =
          new ReaderStatus(
              entry.flags(),
              entry.publisherId(),
              entry.writerGroupId(),
              entry.dataSetWriterId(),
              0);
      ReaderState state = ReaderState.byCode(entry.opState()).orElse(null);
      Reported known = stream.readers.get(ids);
      if (state == null
          || !named.add(ids)
          || (known == null && stream.readers.size() >= MOST_READERS)
          || (known == null && !admit(stream, entry, seen))) {
        continue;
      }
      Reported reader = known == null ? new Reported(ids, state) : known;
      stream.readers.put(ids, reader);
      if (known != null && nextCycle && isJudged(stream)) {
        checkStep(stream, reader, state, seen, "Readers[" + i + "].OP_State");
      }
      boolean stays = known != null && nextCycle && state == reader.state;
      reader.run = stays ? reader.run + 1 : 1;
      reader.since = stays ? reader.since : seen.time();
      reader.state = state;
      reader.lastReady = state == ReaderState.RECEIVING_AND_READY ? seen.time() : reader.lastReady;
      reader.lastNotConsuming =
          state == ReaderState.CONSUMING && nextCycle ? reader.lastNotConsuming : seen.time();
      reader.lastAlarmed = isHearing(state) && nextCycle ? reader.lastAlarmed : seen.time();
      String source = entry.publisherId() == null ? "any" : entry.publisherId().valueText();
      lanes.note(
          (stream.id.publisher() == null ? "" : stream.id.publisher().valueText() + ", ")
              + "reader of "
              + source
              + "/"
              + entry.dataSetWriterId(),
          state.displayName(),
          seen.time());
    }
  }

  private static boolean isHearing(ReaderState state) {
    return state == ReaderState.RECEIVING
        || state == ReaderState.RECEIVING_AND_READY
        || state == ReaderState.CONSUMING;
  }

  private void checkStep(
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
      sourceOf(stream, reader)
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

  private Optional<MonitoredStream> sourceOf(MonitoredStream stream, Reported reader) {
    List<MonitoredStream> sources =
        streams.values().stream()
            .filter(other -> !other.equals(stream) && other.id.isMeantBy(reader.ids))
            .limit(2)
            .toList();
    return sources.size() == 1 ? Optional.of(sources.get(0)) : Optional.empty();
  }

  /**
   * A source resumes with its next number, so it surely sent nothing: its readers had to notice.
   */
  private void checkSilence(MonitoredStream source, ObservedDataSet resumed) {
    long silence = resumed.time() - source.time;
    for (MonitoredStream stream : streams.values()) {
      Reported reader = stream.readerOf(source);
      long cycle = Math.max(source.cycle, stream.cycle);
      boolean watchedThroughout =
          stream.unbrokenSince <= source.time && resumed.time() - stream.time < 2 * cycle;
      if (reader == null
          || !isJudged(stream)
          || !watchedThroughout
          || silence < REACTION * cycle
          || sourceOf(stream, reader).isEmpty()) {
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

  private void checkWriter(
      MonitoredStream stream, ObservedDataSet seen, boolean startsData, boolean follows) {
    List<Reported> watched =
        stream.readers.values().stream().filter(reader -> isWatched(stream, reader)).toList();
    boolean unheard =
        watched.stream().anyMatch(reader -> reader.state.code() <= ReaderState.WAITING.code());
    Evidence early = stream.earlyData;
    stream.earlyData = null;
    // A reported state may be a cycle old.
    if (early != null && follows && unheard) {
      findings.fail(MON_WRITER_PRODUCE, () -> early);
    }
    if (startsData && unheard) {
      stream.earlyData =
          seen.at(
              "DataSetFlags1",
              "the valid bit false until every peer is ReceivingAndReady",
              "data, before its own reader has heard the peer");
    }
    for (Reported own : watched) {
      MonitoredStream peer = sourceOf(stream, own).orElse(null);
      Reported remote = peer == null ? null : peer.readerOf(stream);
      if (peer != null && remote != null && startsData) {
        checkStart(stream, peer, remote, seen);
      } else if (peer != null && remote != null && remote.state == ReaderState.ERROR) {
        checkError(stream, own, peer, remote, seen);
      }
    }
  }

  private boolean isWatched(MonitoredStream stream, Reported reader) {
    Monitoring parts = profile.monitoring();
    int index = parts.writerIndex(stream.id.writer());
    return index < 0
        || parts.writers().get(index).watches().stream()
            .anyMatch(i -> parts.readers().get(i).isMeantBy(reader.ids));
  }

  private void checkStart(
      MonitoredStream stream, MonitoredStream peer, Reported remote, ObservedDataSet seen) {
    long earliest = seen.time() - REACTION * Math.max(stream.cycle, peer.cycle);
    if (remote.state == ReaderState.RECEIVING_AND_READY || remote.lastReady >= earliest) {
      findings.pass(MON_WRITER_PRODUCE);
    } else if (remote.run >= 2 && seen.time() - peer.time < 3 * peer.cycle / 2) {
      // The capture may have missed the one message in which the peer became ready.
      boolean proven =
          remote.lastReady == MonitoredStream.NEVER && seen.time() - peer.time < peer.cycle;
      findings.failIf(
          proven,
          MON_WRITER_PRODUCE,
          () ->
              seen.at(
                  "DataSetFlags1",
                  "the valid bit false until " + peer.id + " reports ReceivingAndReady",
                  "data, while it reports " + remote.state.displayName()));
    }
  }

  private void checkError(
      MonitoredStream stream,
      Reported own,
      MonitoredStream peer,
      Reported remote,
      ObservedDataSet seen) {
    // Its own reader shows that the reports got through.
    boolean heardLong =
        remote.run >= REACTION
            && seen.time() - Math.max(remote.since, own.lastAlarmed)
                > REACTION * Math.max(stream.cycle, peer.cycle);
    if (!seen.header().valid() && stream.valid) {
      findings.pass(MON_WRITER_ERROR);
    } else if (seen.header().valid() && heardLong && peer.time > remote.since) {
      findings.fail(
          MON_WRITER_ERROR,
          () ->
              seen.at(
                  "DataSetFlags1",
                  "no more data once " + peer.id + " reports Error",
                  "data, after " + remote.run + " such reports"));
    }
  }

  /** What follows does not continue what was. */
  void interrupt() {
    streams.clear();
  }

  void finish() {
    if (anyJudged) {
      lanes.exhibit("States on the wire", findings);
    }
  }
}

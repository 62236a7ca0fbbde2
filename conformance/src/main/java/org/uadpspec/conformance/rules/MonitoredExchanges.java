package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.MON_SEQUENCE_NUMBER;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.MonitoredStream.Reported;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Lanes;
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
@Checks(MON_SEQUENCE_NUMBER)
final class MonitoredExchanges {
  private static final int MOST_SAME_NUMBER = 10;
  private static final int MOST_STREAMS = 256;
  private static final int MOST_READERS = 255;

  private final Profile profile;
  private final Findings findings;
  private final Map<MonitoredStream.Id, MonitoredStream> streams = new LinkedHashMap<>();
  private final Lanes lanes = new Lanes();
  private final ReportedReaders readers;
  private final MonitoredWriters writers;
  private boolean anyJudged;

  MonitoredExchanges(Profile profile, Findings findings) {
    this.profile = profile;
    this.findings = findings;
    this.readers = new ReportedReaders(profile, findings, streams.values());
    this.writers = new MonitoredWriters(profile, findings, streams.values());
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
    if (!KeptIds.fits(id.publisher(), profile)) {
      return;
    }
    MonitoredStream stream =
        streams.computeIfAbsent(id, added -> new MonitoredStream(added, isJudged(added)));
    if (!isNew(stream, seen)) {
      return;
    }
    int number = seen.header().sequenceNumber();
    long gap = seen.time() - stream.time;
    boolean follows = number == ((stream.number + 1) & 0xffff) && stream.number >= 0;
    boolean nextCycle = follows && (stream.cycle == 0 || gap < 5 * stream.cycle / 2);
    if (follows && !nextCycle) {
      readers.checkSilence(stream, seen);
    }
    stream.cycle =
        !nextCycle ? stream.cycle : stream.cycle == 0 ? gap : (7 * stream.cycle + gap) / 8;
    stream.unbrokenSince = follows ? stream.unbrokenSince : seen.time();
    boolean startsData = seen.header().valid() && (follows ? !stream.valid : number == 0);
    noteReaders(stream, seen, nextCycle);
    if (stream.judged) {
      anyJudged = true;
      writers.check(stream, seen, startsData, follows);
    }
    stream.number = number;
    stream.time = seen.time();
    stream.valid = seen.header().valid();
    stream.lastValid = stream.valid ? seen.time() : stream.lastValid;
    lanes.note(id.toString(), stream.valid ? "data" : "status only", seen.time());
  }

  private boolean isJudged(MonitoredStream.Id id) {
    return profile.publisherId() == null
        || (profile.publisherId().equals(id.publisher())
            && profile.monitoring().writerIndex(id.writer()) >= 0);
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
    if (stream.judged && seen.type() != DataSetMessageType.KEEP_ALIVE) {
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
    return stream.judged
        ? KeptIds.admit(entry.publisherId(), seen.carrier(), findings)
        : KeptIds.fits(entry.publisherId(), profile);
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
      if (known != null && nextCycle && stream.judged) {
        readers.checkStep(stream, reader, state, seen, "Readers[" + i + "].OP_State");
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

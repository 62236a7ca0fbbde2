package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.rules.MonitoredStream.REACTION;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_PRODUCE;

import java.util.Collection;
import java.util.List;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.MonitoredStream.Reported;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.monitoring.ReaderState;

/** A monitored writer starts and stops its data as the reports of its peers demand. */
@Checks({MON_WRITER_PRODUCE, MON_WRITER_ERROR})
final class MonitoredWriters {
  private final Profile profile;
  private final Findings findings;
  private final Collection<MonitoredStream> streams;

  MonitoredWriters(Profile profile, Findings findings, Collection<MonitoredStream> streams) {
    this.profile = profile;
    this.findings = findings;
    this.streams = streams;
  }

  void check(MonitoredStream stream, ObservedDataSet seen, boolean startsData, boolean follows) {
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
      MonitoredStream peer = stream.sourceOf(own, streams).orElse(null);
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
}

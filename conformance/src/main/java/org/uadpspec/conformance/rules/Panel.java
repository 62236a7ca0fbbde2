package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.ChunkCollector;
import org.uadpspec.conformance.traffic.Fingerprints;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.wire.framing.Datagram;

/** What all streams of one run share: the findings, the limits and the rules without history. */
final class Panel {
  /** How many groups and writers are followed at once. */
  static final int MOST_STREAMS = 40_000;

  /** Decoded, a writer's latest DataSetMessage may take some thirty times its size on the wire. */
  private static final long MOST_HELD_BYTES = Runtime.getRuntime().maxMemory() / 64;

  private static final int LOST_WITHOUT_INTERVAL = 1000;

  private final Profile profile;
  private final Findings findings;
  private final ChunkCollector.Budget chunkBudget = new ChunkCollector.Budget();
  private final Fingerprints.Budget printBudget = new Fingerprints.Budget();
  private final Siblings.Budget nonceBudget = new Siblings.Budget();
  private final WellFormed wellFormed = new WellFormed();
  private final HeaderFlags headerFlags = new HeaderFlags();
  private final HeaderConfiguration headerConfiguration = new HeaderConfiguration();
  private final Protection protection = new Protection();
  private final TransportLimits transportLimits = new TransportLimits();
  private final DiscoveryFormat discoveryFormat = new DiscoveryFormat();
  private final ProbePacing probePacing = new ProbePacing();
  private final Presence presence;
  private final DataSetFlags dataSetFlags = new DataSetFlags();
  private final DataSetConfiguration dataSetConfiguration = new DataSetConfiguration();
  private final Bodies bodies = new Bodies();
  private final ActionResponses actionResponses = new ActionResponses();
  private long startedAt = Datagram.NO_TIME;
  private long reassembledDataSets;
  private int streams;
  private long heldBytes;

  Panel(Profile profile, Findings findings) {
    this.profile = profile;
    this.findings = findings;
    this.presence = new Presence(profile);
  }

  Profile profile() {
    return profile;
  }

  Findings findings() {
    return findings;
  }

  ChunkCollector.Budget chunkBudget() {
    return chunkBudget;
  }

  Fingerprints.Budget printBudget() {
    return printBudget;
  }

  Siblings.Budget nonceBudget() {
    return nonceBudget;
  }

  long reassembledDataSets() {
    return reassembledDataSets;
  }

  // Each rule is called by name: through a list, none of these calls could be inlined.
  void checkMessage(ObservedMessage seen) {
    wellFormed.check(seen, findings);
    if (!seen.decoded().headerComplete()) {
      return;
    }
    headerFlags.check(seen, findings);
    headerConfiguration.check(seen, findings);
    protection.check(seen, findings);
    transportLimits.check(seen, findings);
    ValueEncoding.checkHeader(seen, findings);
    if (!seen.isData()) {
      discoveryFormat.check(seen, findings);
      probePacing.check(seen, findings);
    } else if (profile.publisher() != null) {
      presence.check(seen, findings);
    }
  }

  void checkReassembled(ObservedMessage seen) {
    reassembledDataSets += seen.dataSetMessages().size();
    wellFormed.check(seen, findings);
    discoveryFormat.check(seen, findings);
  }

  void checkDataSet(ObservedDataSet seen) {
    StatusBlocks.check(seen, findings);
    dataSetFlags.check(seen, findings);
    dataSetConfiguration.check(seen, findings);
    bodies.check(seen, findings);
    actionResponses.check(seen, findings);
    ValueEncoding.checkFields(seen, findings);
  }

  /** Judges the DataSetMessages of a message that is out of its place in the stream. */
  void checkAlone(ObservedMessage seen) {
    for (int i = 0; i < seen.dataSetMessages().size(); i++) {
      checkAlone(seen, i);
    }
  }

  void checkAlone(ObservedMessage seen, int index) {
    WriterGroup group = seen.group();
    DataSetMessage message = seen.dataSetMessages().get(index);
    DataSetWriter writer = group == null ? null : group.writer(message.dataSetWriterId());
    checkDataSet(
        new ObservedDataSet(seen, index, message, writer, ObservedDataSet.Continuity.UNKNOWN));
  }

  /** Whether one more stream can be followed; if not, the run is inconclusive. */
  boolean admit(Place place) {
    if (streams >= MOST_STREAMS) {
      findings.inconclusive(
          SEQ_DSM_STEP,
          () ->
              place
                  .evidence(
                      "at most " + MOST_STREAMS + " groups and writers, the tester's limit", "more")
                  .advising("A profile narrows the traffic to one device"));
      return false;
    }
    streams++;
    return true;
  }

  void release(int count) {
    streams -= count;
  }

  /** Whether so many more bytes of DataSetMessages can be kept; if not, the run is inconclusive. */
  boolean hold(int bytes, Place place) {
    if (heldBytes + bytes > MOST_HELD_BYTES) {
      findings.inconclusive(
          SEQ_DSM_STEP,
          () ->
              place
                  .evidence(
                      "at most "
                          + MOST_HELD_BYTES
                          + " bytes in the DataSetMessages of all writers, the tester's limit",
                      "more")
                  .advising("A larger heap raises it, as with JAVA_OPTS=-Xmx4g"));
      return false;
    }
    heldBytes += bytes;
    return true;
  }

  void releaseBytes(int bytes) {
    heldBytes -= bytes;
  }

  void deviceStarted(long time) {
    startedAt = time;
  }

  /** How many messages a group may have sent before this first one; -1 if no start was seen. */
  long lostAtStart(Message first, @Nullable WriterGroup group) {
    if (startedAt == Datagram.NO_TIME) {
      return -1;
    }
    Long interval = group == null ? null : group.publishingInterval();
    return group == null || interval == null
        ? LOST_WITHOUT_INTERVAL
        : (2 + (first.datagram().time() - startedAt) / interval)
            * Math.max(1, group.writers().size());
  }

  void finish() {
    presence.finish(new Ending(0, false), findings);
  }
}

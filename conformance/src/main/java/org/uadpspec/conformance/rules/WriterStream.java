package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.ID_WRITER_VALID;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;

/** The messages of one DataSetWriter, and the rules that need their history. */
final class WriterStream {
  private final @Nullable DataSetWriter writer;
  private final WriterNumbers numbers;
  private final List<Rule<ObservedDataSet>> rules = new ArrayList<>(5);
  private final Deltas deltas = new Deltas();
  private int heldBytes;
  private boolean givenUp;
  private long lastBreaks = -1;
  private boolean displaced;

  WriterStream(@Nullable WriterGroup group, int dataSetWriterId, Timing timing, long lostAtStart) {
    writer = group == null ? null : group.writer(dataSetWriterId);
    Long interval = group == null ? null : group.publishingInterval();
    boolean cyclic = writer != null && !writer.isAcyclic();
    numbers = new WriterNumbers(cyclic ? requireNonNullElse(interval, 0L) : 0, lostAtStart);
    rules.add(new WriterFlags());
    rules.add(deltas);
    rules.add(new Versions());
    if (group == null || writer == null) {
      return;
    }
    Integer keyFrameCount = writer.keyFrameCount();
    if (keyFrameCount != null && keyFrameCount > 0 && !writer.monitored()) {
      rules.add(new KeyFrames(keyFrameCount, interval, timing));
    }
    Long keepAliveTime = group.keepAliveTime();
    if (keepAliveTime != null && keepAliveTime > 0 && !Objects.equals(keyFrameCount, 1)) {
      rules.add(new KeepAlives(keepAliveTime, interval, timing));
    }
  }

  /** Another group has begun to use the id, which is a fault if this writer goes on. */
  void displace() {
    displaced = true;
  }

  /** Whether the last message had the number after the one before it. */
  boolean followedOn() {
    return numbers.followedOn();
  }

  /** Whether it can take this message. One that it misses would look lost, so that is for good. */
  boolean hasRoomFor(ObservedMessage carrier, int index, Panel panel) {
    int more = Math.max(carrier.decoded().sizeOf(index), deltas.heldBytes()) - heldBytes;
    if (more > 0 && !givenUp) {
      givenUp = !panel.hold(more, carrier.place());
      heldBytes += givenUp ? 0 : more;
    }
    return !givenUp;
  }

  /** {@code breaks} counts the places at which the group's stream may have lost a message. */
  ObservedDataSet accept(ObservedMessage carrier, int index, long breaks, Findings findings) {
    Continuity ofGroup = Continuity.UNKNOWN;
    if (lastBreaks >= 0 && breaks != lastBreaks) {
      ofGroup = Continuity.BROKEN;
    } else if (lastBreaks >= 0 && carrier.isCounted()) {
      ofGroup = Continuity.UNBROKEN;
    }
    lastBreaks = breaks;
    ObservedDataSet seen =
        new ObservedDataSet(carrier, index, carrier.dataSetMessages().get(index), writer, ofGroup);
    if (displaced) {
      displaced = false;
      findings.fail(
          ID_WRITER_VALID,
          () -> seen.at("", "one group for each DataSetWriterId", "the same id in two groups"));
    }
    Continuity continuity = numbers.follow(seen, findings);
    if (continuity != null) {
      ObservedDataSet placed = seen.with(continuity);
      for (int i = 0; i < rules.size(); i++) {
        rules.get(i).check(placed, findings);
      }
    }
    return seen;
  }

  void finish(Ending ending, Panel panel) {
    panel.releaseBytes(heldBytes);
    if (!givenUp) {
      numbers.finish(panel.findings());
      rules.forEach(rule -> rule.finish(ending, panel.findings()));
    }
  }
}

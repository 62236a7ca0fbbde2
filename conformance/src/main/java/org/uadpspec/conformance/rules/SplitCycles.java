package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_NEEDED;
import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_ORDER;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Datagram;

/** A NetworkMessage that follows another of its cycle says so by its number. */
@Checks(value = NM_NUMBER_NEEDED, needs = "publishingInterval")
final class SplitCycles implements Rule<ObservedMessage> {
  private static final int ENOUGH = 8;

  private final long interval;
  private List<Integer> lastWriters = List.of();
  private long firstTime = Datagram.NO_TIME;
  private long lastTime;
  private long longestPause;
  private long pauses;
  private long firsts;

  /** Messages that came right after another, yet pass for the first of a cycle. */
  private long followers;

  private @Nullable Evidence example;
  private boolean numbered;
  private boolean listed;

  SplitCycles(long interval) {
    this.interval = interval;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    listed = seen.header().has(NetworkMessageHeader.PAYLOAD_HEADER);
    if (!seen.isOrdinary() || !seen.hasTime() || (seen.mayBeCopy() && !listed)) {
      return;
    }
    if (firstTime == Datagram.NO_TIME) {
      firstTime = seen.time();
      lastTime = firstTime - interval;
    }
    long gap = seen.time() - lastTime;
    List<Integer> writers = seen.header().dataSetWriterIds();
    int number = seen.header().group().networkMessageNumber();
    if (number > 1) {
      findings.pass(NM_NUMBER_NEEDED);
    } else if (gap >= interval / 4 || !Collections.disjoint(writers, lastWriters)) {
      firsts += seen.mayBeCopy() ? 0 : 1;
      pauses += gap >= interval / 4 ? 1 : 0;
      longestPause = Math.max(longestPause, gap);
    } else if (!seen.mayBeCopy() && followers++ == 0) {
      numbered = number == 1;
      example =
          numbered
              ? seen.at(MessageNumbers.PATH, "2 for the next message of a cycle", number)
              : seen.at(
                  "UADPFlags", "a NetworkMessageNumber, as a cycle takes several messages", "none");
    }
    lastTime = seen.time();
    lastWriters = writers;
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Evidence follower = example;
    // A stall or batched timestamps also bunch messages, but make no more of them than cycles.
    long cycles = (lastTime - firstTime + longestPause) / interval;
    if (follower != null
        && Math.min(followers, pauses) >= ENOUGH
        && 4 * (followers + firsts) > 5 * cycles) {
      // With a PayloadHeader a reader finds its messages anyway.
      findings.failIf(
          numbered || !listed, numbered ? NM_NUMBER_ORDER : NM_NUMBER_NEEDED, () -> follower);
    }
  }
}

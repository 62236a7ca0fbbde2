package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.TIME_ALIGNED;
import static org.uadpspec.spec.catalogue.Requirement.TIME_PUBLISHING_OFFSET;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;

/** On a shared clock, a message leaves at the start of its cycle, or at its PublishingOffset. */
@Checks(value = TIME_ALIGNED, needs = "timing.sharedClock and publishingInterval")
@Checks(value = TIME_PUBLISHING_OFFSET, needs = "timing.sharedClock and publishingOffset")
final class Phase implements Rule<ObservedMessage> {
  private static final int ENOUGH = 8;

  private final WriterGroup group;
  private final Requirement requirement;
  private final long interval;
  private final long slack;
  private long count;
  private long misses;
  private @Nullable Evidence firstMiss;

  Phase(WriterGroup group, long interval, Timing timing) {
    this.group = group;
    this.requirement = group.publishingOffset().isEmpty() ? TIME_ALIGNED : TIME_PUBLISHING_OFFSET;
    this.interval = interval;
    this.slack = timing.slack(interval);
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    GroupHeader header = seen.header().group();
    boolean placed =
        group.publishingOffset().size() <= 1 || header.has(GroupHeader.NETWORK_MESSAGE_NUMBER);
    if (!seen.datagram().hasTime()
        || !placed
        || seen.header().has(NetworkMessageHeader.CHUNK)
        || 3 * slack > interval) {
      return;
    }
    int number = Math.max(1, header.networkMessageNumber());
    count++;
    if (Math.abs(group.offsetError(number, seen.time(), interval)) > slack && misses++ == 0) {
      long due = group.publishingOffset(number);
      long phase = Math.floorMod(seen.time(), interval);
      firstMiss =
          seen.at(
              "",
              Durations.format(due) + " into the cycle, within " + Durations.format(slack),
              Durations.format(phase) + " into it");
    }
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Evidence miss = firstMiss;
    if (count < ENOUGH) {
      findings.skip(
          requirement,
          "needs " + ENOUGH + " messages, and timing.jitter below a third of the interval");
    } else if (miss != null && 4 * misses > count) {
      findings.fail(
          requirement,
          () ->
              miss.advising(
                  misses + " of " + count + " messages miss it; --jitter sets the limit"));
    } else {
      findings.pass(requirement);
    }
  }
}

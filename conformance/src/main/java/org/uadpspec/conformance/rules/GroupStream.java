package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.RecentMessages;
import org.uadpspec.conformance.traffic.RecentMessages.Likeness;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Datagram;

/**
 * The messages of one WriterGroup to one address, or one publisher's discovery messages: drops
 * copies, follows the sequence number, and hands the rest to the rules.
 */
final class GroupStream {
  private final Panel panel;
  private final Siblings siblings;
  private final int key;
  private final @Nullable WriterGroup group;
  private final Place place;

  /** Without a WriterGroupId or a profile, several groups may be mixed in this stream. */
  private final boolean identified;

  private final RecentMessages recent;
  private final SequenceSteps steps = new SequenceSteps(SEQ_GROUP_STEP);
  private final long lostAtStart;
  private GroupRules rules;
  private long breaks;
  private long lastTime = Datagram.NO_TIME;

  /** {@code key} tells the group from the publisher's others. */
  GroupStream(Message first, int key, Panel panel, Siblings siblings) {
    boolean data = first.header().type() == NetworkMessageHeader.Type.DATA;
    this.panel = panel;
    this.siblings = siblings;
    this.key = key;
    this.group = data ? first.decoded().group() : null;
    this.identified = group != null || first.header().group().has(GroupHeader.WRITER_GROUP_ID);
    this.place = new Place(first.datagram().frame(), first.origin());
    this.recent = new RecentMessages(group, panel.printBudget());
    this.lostAtStart = panel.lostAtStart(first, group);
    this.rules = newRules(first.header(), lostAtStart);
    siblings.addGroup(key);
  }

  private GroupRules newRules(NetworkMessageHeader header, long lost) {
    GroupWriters writers = new GroupWriters(group, key, panel, identified ? siblings : null, lost);
    return new GroupRules(header, group, identified, panel, siblings, writers);
  }

  void accept(Message message) {
    Likeness likeness = recent.compare(message);
    if (likeness == Likeness.COPY) {
      return;
    }
    GroupHeader header = message.header().group();
    boolean counted = identified && header.has(GroupHeader.SEQUENCE_NUMBER);
    Step step =
        counted
            ? steps.counter().observe(header.sequenceNumber(), message.datagram().time())
            : Step.FIRST;
    boolean whole = message.decoded().error() == null && !message.isTruncated();
    breaks += (step == Step.NEXT || step == Step.FIRST) && whole ? 0 : 1;
    Standing standing =
        new Standing(counted, breaks, likeness == Likeness.ALIKE, recent.copyDelay());
    ObservedMessage seen = new ObservedMessage(message, panel.profile(), false, standing);
    panel.checkMessage(seen);
    if (counted) {
      judgeNumber(seen, step);
    }
    if (step.isOutOfOrder()) {
      rules.checkLate(seen);
    } else {
      lastTime = seen.hasTime() ? seen.time() : lastTime;
      rules.check(seen);
    }
    if (step == Step.GAP && rules.writers().followedOn()) {
      steps.noteNothingLost();
    }
    // What could not be read is a gap also before the next message.
    breaks += whole ? 0 : 1;
  }

  private void judgeNumber(ObservedMessage seen, Step step) {
    int number = seen.header().group().sequenceNumber();
    SequenceSteps.Marker marker =
        (expected, observed) -> seen.at("GroupHeader.SequenceNumber", expected, observed);
    if (step == Step.FIRST && lostAtStart >= 0) {
      SequenceSteps.judgeStart(number, lostAtStart, marker, panel.findings());
    }
    steps.judge(step, number, false, marker, panel.findings());
    if (step == Step.RESTART) {
      rules.finish(new Ending(lastTime, false));
      rules = newRules(seen.header(), -1);
    }
  }

  /** Ends the stream; {@code liveUntil} is null for a capture, which ends with its last message. */
  void finish(@Nullable Long liveUntil, boolean restarted) {
    // Groups may share one counter, and a writer that was never heard may take numbers too.
    boolean inFullView = siblings.groups() == 1 && rules.writers().areAllHeard();
    steps.finish(inFullView, rules.shortestStep(), panel.findings());
    recent.release();
    Repeats.judge(
        recent.count(), group == null ? null : group.messageRepeatCount(), place, panel.findings());
    rules.finish(
        liveUntil == null ? new Ending(lastTime, false, restarted) : new Ending(liveUntil, true));
  }
}

package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/**
 * The messages of one WriterGroup to one address, or one publisher's discovery messages: drops
 * copies, follows the sequence number, and hands each message to the rules.
 */
final class GroupStream {
  private final Panel panel;
  private final Siblings siblings;
  private final @Nullable WriterGroup group;
  private final Place place;
  private final boolean data;

  /** Without a WriterGroupId or a profile, several groups may be mixed in this stream. */
  private final boolean identified;

  private final RecentMessages recent;
  private final List<Rule<ObservedMessage>> rules = new ArrayList<>();
  private final Map<Integer, WriterStream> writers = new HashMap<>(2);
  private final SequenceSteps steps = new SequenceSteps(SEQ_GROUP_STEP);
  private @Nullable ChunkParts chunks;
  private long lostAtStart;
  private long breaks;
  private long lastTime;
  private boolean writersFollowOn = true;

  GroupStream(Message first, Panel panel, Siblings siblings) {
    this.panel = panel;
    this.siblings = siblings;
    this.data = first.header().type() == NetworkMessageHeader.Type.DATA;
    this.group = data ? first.decoded().group() : null;
    this.identified = group != null || first.header().group().has(GroupHeader.WRITER_GROUP_ID);
    this.place = new Place(first.datagram().frame(), first.origin());
    this.recent = new RecentMessages(group);
    this.lostAtStart = panel.lostAtStart(first, group);
    siblings.addStream();
    createRules(first.header());
  }

  private void createRules(NetworkMessageHeader header) {
    rules.clear();
    if (header.has(NetworkMessageHeader.SECURITY)) {
      rules.add(new Nonces(siblings, identified || !data));
      rules.add(new Tokens(identified || !data));
    }
    if (!data) {
      rules.add(new AnnouncementNumbers());
    } else if (identified) {
      rules.add(new GroupHeaders());
    }
    if (group == null) {
      return;
    }
    Timing timing = panel.profile().timing();
    if (!header.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      rules.add(new FixedPositions(group));
    }
    if (group.dataSetOrdering() != DataSetOrdering.UNDEFINED) {
      rules.add(new Ordering(group));
    }
    Long interval = group.publishingInterval();
    if (interval != null) {
      rules.add(new Interval(group, interval, timing));
      if (header.has(NetworkMessageHeader.TIMESTAMP)) {
        rules.add(new TimeBase(interval));
      }
      if (timing.sharedClock()) {
        rules.add(new Phase(group, interval, timing));
      }
    }
  }

  void accept(Message message) {
    if (recent.isCopy(message)) {
      return;
    }
    Findings findings = panel.findings();
    GroupHeader header = message.header().group();
    boolean counted = identified && header.has(GroupHeader.SEQUENCE_NUMBER);
    Step step =
        counted
            ? steps.counter().observe(header.sequenceNumber(), message.datagram().time())
            : Step.FIRST;
    boolean readable = message.decoded().error() == null && !message.isTruncated();
    breaks += (step == Step.NEXT || step == Step.FIRST) && readable ? 0 : 1;
    ObservedMessage seen = new ObservedMessage(message, panel.profile(), false, counted, breaks);
    panel.checkMessage(seen);
    if (counted) {
      judgeNumber(seen, step, findings);
    }
    if (step.isOutOfOrder()) {
      panel.checkAlone(seen);
      return;
    }
    lastTime = seen.time();
    follow(seen, step);
    if (seen.payload() instanceof Payload.Chunk chunk && readable) {
      chunks = chunks == null ? new ChunkParts(panel.chunkBudget()) : chunks;
      Message whole = chunks.add(seen, chunk, findings);
      if (whole != null) {
        ObservedMessage reassembled =
            new ObservedMessage(whole, panel.profile(), true, counted, breaks);
        panel.checkReassembled(reassembled);
        follow(reassembled, step);
      }
    }
    // What could not be read is a gap also for the writers of the next message.
    breaks += readable ? 0 : 1;
    lostAtStart = writers.size() >= (group == null ? 1 : group.writers().size()) ? -1 : lostAtStart;
  }

  private void judgeNumber(ObservedMessage seen, Step step, Findings findings) {
    int number = seen.header().group().sequenceNumber();
    SequenceSteps.Marker marker =
        (expected, observed) -> seen.at("GroupHeader.SequenceNumber", expected, observed);
    if (step == Step.FIRST && lostAtStart >= 0) {
      SequenceSteps.judgeStart(number, lostAtStart, marker, findings);
    }
    steps.judge(step, number, seen.time(), false, marker, findings);
    if (step == Step.RESTART) {
      finishRules(new Ending(lastTime, false));
      createRules(seen.header());
    }
  }

  private void follow(ObservedMessage seen, Step step) {
    Findings findings = panel.findings();
    for (int i = 0; i < rules.size(); i++) {
      Rule<ObservedMessage> rule = rules.get(i);
      if (!seen.isReassembled()
          || rule instanceof Interval
          || rule instanceof AnnouncementNumbers) {
        rule.check(seen, findings);
      }
    }
    List<DataSetMessage> messages = seen.dataSetMessages();
    boolean followOn = !messages.isEmpty();
    for (int i = 0; i < messages.size(); i++) {
      WriterStream writer = writer(messages.get(i).dataSetWriterId());
      if (writer != null) {
        panel.checkDataSet(writer.accept(seen, i, findings));
        followOn &= writer.followedOn();
      }
    }
    writersFollowOn &= followOn || step != Step.GAP;
  }

  private @Nullable WriterStream writer(int id) {
    WriterStream writer = writers.get(id);
    if (writer == null && panel.admit(place)) {
      writer = new WriterStream(group, id, panel.profile().timing(), lostAtStart);
      writers.put(id, writer);
      WriterStream namesake = identified ? siblings.register(id, writer) : null;
      if (namesake != null) {
        namesake.displace();
      }
    }
    return writer;
  }

  private void finishRules(Ending ending) {
    Findings findings = panel.findings();
    rules.forEach(rule -> rule.finish(ending, findings));
    writers.values().forEach(writer -> writer.finish(ending, findings));
    panel.release(writers.size());
    writers.clear();
    if (chunks != null) {
      chunks.finish(findings);
      chunks = null;
    }
  }

  /** Ends the stream; {@code liveUntil} is null for a capture, which ends with its last message. */
  void finish(@Nullable Long liveUntil) {
    Long interval = group == null ? null : group.publishingInterval();
    // Whether groups may share one counter is not established.
    boolean alone = siblings.streams() == 1;
    boolean bounded =
        alone
            && group != null
            && interval != null
            && chunks == null
            && !group.writers().isEmpty()
            && group.writers().stream().noneMatch(DataSetWriter::isAcyclic);
    long shortestStep = bounded && interval != null ? interval / Math.max(1, writers.size()) : 0;
    steps.finish(writers.isEmpty() ? 0 : shortestStep, alone && writersFollowOn, panel.findings());
    recent.finish(place, panel.findings());
    finishRules(liveUntil == null ? new Ending(lastTime, false) : new Ending(liveUntil, true));
  }
}

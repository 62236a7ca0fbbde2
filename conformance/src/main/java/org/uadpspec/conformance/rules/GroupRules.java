package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/** The rules that keep the history of one stream, from a start of its publisher to the next. */
final class GroupRules {
  private final @Nullable WriterGroup group;
  private final Panel panel;
  private final GroupWriters writers;
  private final List<Rule<ObservedMessage>> rules = new ArrayList<>();
  private @Nullable ChunkParts chunks;

  /** {@code identified} is false if the stream may mix several groups. */
  GroupRules(
      NetworkMessageHeader first,
      @Nullable WriterGroup group,
      boolean identified,
      Panel panel,
      Siblings siblings,
      GroupWriters writers) {
    this.group = group;
    this.panel = panel;
    this.writers = writers;
    boolean data = first.type() == NetworkMessageHeader.Type.DATA;
    if (first.has(NetworkMessageHeader.SECURITY)) {
      rules.add(new Nonces(siblings, identified || !data));
      rules.add(new Tokens(identified || !data));
    }
    if (!data) {
      rules.add(new AnnouncementNumbers());
    } else if (identified) {
      rules.add(new GroupFlags());
      rules.add(new MessageNumbers());
    }
    if (group != null) {
      addConfigured(first, group, panel.profile().timing());
    }
  }

  private void addConfigured(NetworkMessageHeader first, WriterGroup configured, Timing timing) {
    if (!first.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      rules.add(new FixedPositions(configured));
    }
    if (configured.dataSetOrdering() != DataSetOrdering.UNDEFINED) {
      rules.add(new Ordering(configured));
    }
    Long interval = configured.publishingInterval();
    if (interval == null) {
      return;
    }
    rules.add(new Interval(configured, interval, timing));
    if (configured.layout() != HeaderLayout.DYNAMIC) {
      rules.add(new SplitCycles(interval));
    }
    if (first.has(NetworkMessageHeader.TIMESTAMP)) {
      rules.add(new TimeBase(interval));
    }
    if (timing.sharedClock()) {
      rules.add(new Phase(configured, interval, timing));
    }
  }

  GroupWriters writers() {
    return writers;
  }

  void check(ObservedMessage seen) {
    for (int i = 0; i < rules.size(); i++) {
      rules.get(i).check(seen, panel.findings());
    }
    writers.check(seen);
    ObservedMessage whole = reassemble(seen);
    if (whole != null) {
      rules.stream()
          .filter(Rule::judgesReassembled)
          .forEach(rule -> rule.check(whole, panel.findings()));
      writers.check(whole);
    }
  }

  /** Judges a message that came out of order, and so says nothing about the stream's state. */
  void checkLate(ObservedMessage seen) {
    panel.checkAlone(requireNonNullElse(reassemble(seen), seen));
  }

  private @Nullable ObservedMessage reassemble(ObservedMessage seen) {
    if (!(seen.payload() instanceof Payload.Chunk chunk) || seen.message().isTruncated()) {
      return null;
    }
    chunks = chunks == null ? new ChunkParts(panel.chunkBudget()) : chunks;
    Message message = chunks.add(seen, chunk, panel.findings());
    if (message == null) {
      return null;
    }
    ObservedMessage whole = seen.completing(message);
    panel.checkReassembled(whole);
    return whole;
  }

  /** The least time that the group takes for a NetworkMessage on average; 0 if unknown. */
  long shortestStep() {
    Long interval = group == null ? null : group.publishingInterval();
    if (group == null
        || interval == null
        || chunks != null
        || group.writers().isEmpty()
        || group.writers().stream().anyMatch(DataSetWriter::isAcyclic)) {
      return 0;
    }
    return interval / writers.mostMessagesPerCycle();
  }

  void finish(Ending ending) {
    rules.forEach(rule -> rule.finish(ending, panel.findings()));
    writers.finish(ending);
    if (chunks != null) {
      chunks.finish(panel.findings());
    }
  }
}

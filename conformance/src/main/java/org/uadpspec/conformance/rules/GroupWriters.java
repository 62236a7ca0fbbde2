package org.uadpspec.conformance.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.Payload;

/** Hands each DataSetMessage of a stream to the stream of its writer. */
final class GroupWriters {
  private final @Nullable WriterGroup group;
  private final int groupKey;
  private final Panel panel;
  private final @Nullable Siblings siblings;
  private final Map<Integer, WriterStream> streams = new HashMap<>(2);
  private long lostAtStart;

  /** Messages whose payload could not be opened; they are losses to every writer. */
  private long sealed;

  private int fewestInMessage = Integer.MAX_VALUE;
  private boolean followedOn;

  /**
   * Starts with no writers.
   *
   * @param siblings null if the stream may mix several groups
   * @param lostAtStart how many messages a starting device may have lost; -1 if no start was seen
   */
  GroupWriters(
      @Nullable WriterGroup group,
      int groupKey,
      Panel panel,
      @Nullable Siblings siblings,
      long lostAtStart) {
    this.group = group;
    this.groupKey = groupKey;
    this.panel = panel;
    this.siblings = siblings;
    this.lostAtStart = lostAtStart;
  }

  void check(ObservedMessage seen) {
    List<DataSetMessage> messages = seen.dataSetMessages();
    sealed += seen.payload() instanceof Payload.Uncut ? 1 : 0;
    followedOn = !messages.isEmpty();
    fewestInMessage = Math.min(fewestInMessage, messages.size());
    for (int i = 0; i < messages.size(); i++) {
      WriterStream stream = streamOf(messages.get(i).dataSetWriterId(), seen);
      if (stream != null && stream.hasRoomFor(seen, i, panel)) {
        panel.checkDataSet(stream.accept(seen, i, seen.breaks() + sealed, panel.findings()));
        followedOn &= stream.followedOn();
      } else {
        panel.checkAlone(seen, i);
        followedOn = false;
      }
    }
    if (streams.size() >= (group == null ? 1 : group.writers().size())) {
      lostAtStart = -1;
    }
  }

  private @Nullable WriterStream streamOf(int id, ObservedMessage seen) {
    WriterStream stream = streams.get(id);
    if (stream == null && panel.admit(seen.place())) {
      stream = new WriterStream(group, id, panel.profile().timing(), lostAtStart);
      streams.put(id, stream);
      if (siblings != null) {
        siblings.addWriter(id, groupKey, stream);
      }
    }
    return stream;
  }

  /** Whether each writer in the latest message had the number after its last. */
  boolean followedOn() {
    return followedOn;
  }

  /** Whether each writer of the profile has had a readable message. */
  boolean areAllHeard() {
    return !streams.isEmpty()
        && (group == null
            || group.writers().stream().allMatch(w -> streams.containsKey(w.dataSetWriterId())));
  }

  int mostMessagesPerCycle() {
    return fewestInMessage >= streams.size() ? 1 : Math.max(1, streams.size());
  }

  void finish(Ending ending) {
    streams.forEach(
        (id, stream) -> {
          stream.finish(ending, panel);
          if (siblings != null) {
            siblings.removeWriter(id, groupKey, stream);
          }
        });
    panel.release(streams.size());
  }
}

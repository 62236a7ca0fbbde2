package org.uadpspec.conformance.replay.rewrite;

import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;

/** Moves the timestamps of one message together, so that the newest becomes a given time. */
final class Timestamps {
  /** Moves nothing. */
  static final Timestamps KEPT = new Timestamps(0, 0);

  private final long now;
  private final long shift;

  private Timestamps(long now, long shift) {
    this.now = now;
    this.shift = shift;
  }

  /** {@code time} is in nanoseconds since 1970. */
  static Timestamps movedTo(long time, NetworkMessage message) {
    long newest = message.header().timestamp();
    for (DataSetMessage dataSet : message.dataSetMessages()) {
      newest = Math.max(newest, dataSet.header().timestamp());
      for (Value value : dataSet.values()) {
        if (value instanceof Value.DataValue stamped) {
          newest = Math.max(newest, Math.max(stamped.sourceTimestamp(), stamped.serverTimestamp()));
        }
      }
    }
    long now = DateTimes.fromUnixNanos(time);
    return new Timestamps(now, now - newest);
  }

  /** A timestamp of 0 means "none", and stays. */
  long moved(long ticks) {
    return ticks == 0 ? 0 : ticks + shift;
  }

  /** For a timestamp that decoding did not reach, and that so had no say in the shift. */
  long replaced(long ticks) {
    return ticks == 0 || now == 0 ? ticks : now;
  }

  DataSetMessageHeader moved(DataSetMessageHeader header) {
    return shift != 0 && header.has(DataSetMessageHeader.TIMESTAMP)
        ? header.withTimestamp(moved(header.timestamp()))
        : header;
  }

  DataSetMessage.Body moved(DataSetMessage.Body body) {
    if (shift != 0 && body instanceof DataSetMessage.Fields fields) {
      return new DataSetMessage.Fields(fields.values().stream().map(this::moved).toList());
    }
    if (shift != 0 && body instanceof DataSetMessage.Delta delta) {
      return new DataSetMessage.Delta(
          delta.changes().stream()
              .map(change -> new DataSetMessage.Change(change.fieldIndex(), moved(change.value())))
              .toList());
    }
    return body;
  }

  private Value moved(Value value) {
    return value instanceof Value.DataValue old
        ? new Value.DataValue(
            old.mask(),
            old.value(),
            old.statusCode(),
            moved(old.sourceTimestamp()),
            old.sourcePicoSeconds(),
            moved(old.serverTimestamp()),
            old.serverPicoSeconds())
        : value;
  }
}

package org.uadpspec.conformance.rules;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;

/** What one monitored writer has sent so far: its valid bit, and the readers that it reports. */
final class MonitoredStream {
  /** Times that lie before anything in a capture. */
  static final long NEVER = Long.MIN_VALUE / 2;

  /** How many cycles a device may take to act on what it has heard, with room to spare. */
  static final int REACTION = 6;

  /** The writer that a stream comes from; a group of 0 is not known. */
  record Id(@Nullable PublisherId publisher, int group, int writer) {
    boolean isMeantBy(ReaderStatus status) {
      return status.isAbout(publisher, group == 0 ? status.writerGroupId() : group, writer);
    }

    @Override
    public String toString() {
      return (publisher == null ? "" : publisher.valueText() + ", ") + "writer " + writer;
    }
  }

  /** One reader, as this stream reports it. */
  static final class Reported {
    final ReaderStatus ids;
    ReaderState state;

    /** In how many messages in a row it has shown this state, and since when. */
    int run;

    long since;
    long lastReady = NEVER;

    /** When it last showed any state but Consuming. */
    long lastNotConsuming = NEVER;

    /** When it last showed Warning or Error, or was not running. */
    long lastAlarmed = NEVER;

    Reported(ReaderStatus ids, ReaderState state) {
      this.ids = ids;
      this.state = state;
    }
  }

  final Id id;

  /** Whether it is the device under test, and not merely its peer. */
  final boolean judged;

  final Map<ReaderStatus, Reported> readers = new LinkedHashMap<>();
  int number = -1;
  int sameNumber;
  boolean valid;
  long time = NEVER;
  long lastValid = NEVER;

  /** Since when its numbers have followed on, so that the capture has all its messages. */
  long unbrokenSince;

  /** Its usual time from one message to the next; 0 until that is known. */
  long cycle;

  /** A start of data that waits for the next message to confirm it. */
  @Nullable Evidence earlyData;

  MonitoredStream(Id id, boolean judged) {
    this.id = id;
    this.judged = judged;
  }

  /** The reader with which this stream's device reads the other stream, if it reports one. */
  @Nullable Reported readerOf(MonitoredStream other) {
    return other.equals(this)
        ? null
        : readers.values().stream()
            .filter(reader -> other.id.isMeantBy(reader.ids))
            .findFirst()
            .orElse(null);
  }

  /** The one other stream that a reader of this stream's device reads, if there is just one. */
  Optional<MonitoredStream> sourceOf(Reported reader, Collection<MonitoredStream> streams) {
    List<MonitoredStream> sources =
        streams.stream()
            .filter(other -> !other.equals(this) && other.id.isMeantBy(reader.ids))
            .limit(2)
            .toList();
    return sources.size() == 1 ? Optional.of(sources.get(0)) : Optional.empty();
  }
}

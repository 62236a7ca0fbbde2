package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;

/**
 * The parts of a device that speak the monitoring extension. Their positions in these lists are
 * their numbers as a {@link Part}.
 *
 * @param selfStarting whether it makes Start-Creating and Start-Waiting by itself
 */
public record Monitoring(List<DataSetReader> readers, List<Writer> writers, boolean selfStarting) {
  public static final Monitoring NONE = new Monitoring(List.of(), List.of(), true);

  /**
   * A monitored writer.
   *
   * @param reports the readers whose states it publishes
   * @param watches the readers that feed its virtual readers
   */
  public record Writer(
      WriterGroup group, DataSetWriter writer, List<Integer> reports, List<Integer> watches) {
    public int id() {
      return writer.dataSetWriterId();
    }

    /** A writer of states alone may never have an application that is ready. */
    public boolean hasData() {
      return !writer.isHeartbeat();
    }

    /** Whether a peer's status speaks of this writer of that publisher. */
    public boolean isMeantBy(ReaderStatus status, @Nullable PublisherId publisher) {
      return status.isAbout(
          publisher == null ? status.publisherId() : publisher,
          requireNonNullElse(group.writerGroupId(), status.writerGroupId()),
          id());
    }
  }

  public boolean isEmpty() {
    return readers.isEmpty() && writers.isEmpty();
  }

  public Setup setup() {
    return new Setup(
        readers.stream()
            .map(reader -> Setup.Reader.tolerating(requireNonNull(reader.toleratedLosses())))
            .toList(),
        writers.stream().map(writer -> new Setup.Writer(writer.watches())).toList());
  }

  /** The number of the monitored writer with this id, or -1. */
  public int writerIndex(int dataSetWriterId) {
    for (int i = 0; i < writers.size(); i++) {
      if (writers.get(i).id() == dataSetWriterId) {
        return i;
      }
    }
    return -1;
  }

  /** A status block as the device's state machines take it. */
  public List<Incoming.Status> statuses(List<ReaderStatus> block, @Nullable PublisherId device) {
    List<Incoming.Status> statuses = new ArrayList<>();
    for (ReaderStatus entry : block) {
      Set<Integer> meant =
          IntStream.range(0, writers.size())
              .filter(i -> writers.get(i).isMeantBy(entry, device))
              .boxed()
              .collect(Collectors.toSet());
      ReaderState.byCode(entry.opState())
          .ifPresent(state -> statuses.add(new Incoming.Status(state, meant)));
    }
    return statuses;
  }
}

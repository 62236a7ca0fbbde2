package org.uadpspec.spec.configuration;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One WriterGroup. Times are in nanoseconds.
 *
 * @param networkMessageContentMask also set when the layout implies it
 * @param publishingOffset when each NetworkMessage of a cycle leaves; empty if not set
 */
public record WriterGroup(
    @Nullable Integer writerGroupId,
    @Nullable Long groupVersion,
    @Nullable Long publishingInterval,
    @Nullable Long keepAliveTime,
    @Nullable HeaderLayout layout,
    @Nullable Integer networkMessageContentMask,
    DataSetOrdering dataSetOrdering,
    @Nullable Integer maxNetworkMessageSize,
    List<Long> publishingOffset,
    @Nullable Integer messageRepeatCount,
    long messageRepeatDelay,
    @Nullable Security security,
    List<DataSetWriter> writers) {

  /** A group without ids or masks, by which any publisher's messages can be read. */
  public static WriterGroup anonymous(@Nullable Security security, List<DataSetWriter> writers) {
    return new WriterGroup(
        null,
        null,
        null,
        null,
        null,
        null,
        DataSetOrdering.UNDEFINED,
        null,
        List.of(),
        null,
        0,
        security,
        writers);
  }

  public @Nullable DataSetWriter writer(int dataSetWriterId) {
    for (int i = 0; i < writers.size(); i++) {
      if (writers.get(i).dataSetWriterId() == dataSetWriterId) {
        return writers.get(i);
      }
    }
    return null;
  }

  public WriterGroup withWriters(List<DataSetWriter> changed) {
    return new WriterGroup(
        writerGroupId,
        groupVersion,
        publishingInterval,
        keepAliveTime,
        layout,
        networkMessageContentMask,
        dataSetOrdering,
        maxNetworkMessageSize,
        publishingOffset,
        messageRepeatCount,
        messageRepeatDelay,
        security,
        changed);
  }

  /** How much later than its offset a NetworkMessage left at {@code time}; negative if earlier. */
  public long offsetError(int networkMessageNumber, long time, long interval) {
    long due = publishingOffset(networkMessageNumber);
    return Math.floorMod(time - due + interval / 2, interval) - interval / 2;
  }

  /** When in its cycle a NetworkMessage leaves. Beyond several offsets, their last step goes on. */
  public long publishingOffset(int networkMessageNumber) {
    int known = publishingOffset.size();
    if (known <= 1 || networkMessageNumber <= known) {
      return known == 0 ? 0 : publishingOffset.get(Math.min(networkMessageNumber, known) - 1);
    }
    long last = publishingOffset.get(known - 1);
    return last + (networkMessageNumber - known) * (last - publishingOffset.get(known - 2));
  }

  /** Whether the mask is known and has this bit. */
  public boolean sends(NetworkMessageContent content) {
    return networkMessageContentMask != null
        && content.in(NetworkMessageContent.effective(networkMessageContentMask));
  }

  /** The writers in the order of their DataSetMessages: by position, by id, or as listed. */
  public List<DataSetWriter> writersInOrder() {
    Comparator<DataSetWriter> order = Comparator.comparingInt(DataSetWriter::networkMessageNumber);
    if (writers.stream().allMatch(writer -> writer.dataSetOffset() != 0)) {
      order = order.thenComparingInt(DataSetWriter::dataSetOffset);
    }
    if (dataSetOrdering != DataSetOrdering.UNDEFINED || layout == HeaderLayout.PERIODIC_FIXED) {
      order = order.thenComparingInt(DataSetWriter::dataSetWriterId);
    }
    return writers.stream().sorted(order).toList();
  }
}

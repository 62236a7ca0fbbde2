package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;

/**
 * One reader of the device.
 *
 * @param filter the ids that the profile says it is configured to
 * @param publisherId the id under which the tester sends to it
 * @param group the group that it reads, with just the writer that it reads
 * @param optionalNetworkMessageContent mask bits that it takes both set and clear
 * @param maxDataSetMessages the most that one NetworkMessage may hold
 * @param toleratedLosses null unless it speaks the monitoring extension
 */
public record DataSetReader(
    String name,
    Filter filter,
    PublisherId publisherId,
    WriterGroup group,
    @Nullable Long messageReceiveTimeout,
    Set<Claim> claims,
    int optionalNetworkMessageContent,
    int optionalDataSetMessageContent,
    int maxDataSetMessages,
    @Nullable Integer toleratedLosses,
    Witnesses witnesses) {

  /** PublisherId, GroupHeader with WriterGroupId, PayloadHeader: enough to address any reader. */
  public static final int USUAL_NETWORK_MESSAGE_CONTENT = 0x47;

  /** What the profile says of one id. */
  public enum Match {
    UNSAID,
    /** Configured as 0 or null. */
    ANY,
    EXACT
  }

  /** How the reader picks its messages. */
  public record Filter(
      Match publisherId,
      Match writerGroupId,
      Match dataSetWriterId,
      Match groupVersion,
      Match networkMessageNumber,
      Match dataSetClassId) {}

  public DataSetWriter writer() {
    return group.writers().get(0);
  }

  public List<FieldMetaData> fields() {
    return requireNonNullElse(writer().fields(), List.of());
  }

  public int writerGroupId() {
    return requireNonNull(group.writerGroupId());
  }

  /** Whether it speaks the monitoring extension. */
  public boolean isMonitoring() {
    return toleratedLosses != null;
  }

  /** The entry in which its device reports it, with the ids that it subscribes to. */
  public ReaderStatus status(int opState) {
    return ReaderStatus.of(
        filter.publisherId() == Match.EXACT ? publisherId : null,
        filter.writerGroupId() == Match.EXACT ? writerGroupId() : 0,
        filter.dataSetWriterId() == Match.EXACT ? writer().dataSetWriterId() : 0,
        opState);
  }

  /** Whether an entry of its device speaks of this reader. Ids that either lacks match any. */
  public boolean isMeantBy(ReaderStatus entry) {
    return entry.isAbout(
        filter.publisherId() == Match.EXACT ? publisherId : entry.publisherId(),
        filter.writerGroupId() == Match.EXACT ? writerGroupId() : entry.writerGroupId(),
        filter.dataSetWriterId() == Match.EXACT
            ? writer().dataSetWriterId()
            : entry.dataSetWriterId());
  }

  public boolean claims(Claim claim) {
    return claims.contains(claim);
  }

  /** Whether both read from the same WriterGroup, and so from the same NetworkMessages. */
  public boolean sharesGroupWith(DataSetReader other) {
    return publisherId.equals(other.publisherId) && writerGroupId() == other.writerGroupId();
  }

  /** The group that this reader reads, with the writers that any of {@code readers} reads in it. */
  public WriterGroup groupAmong(List<DataSetReader> readers) {
    Map<Integer, DataSetWriter> writers = new LinkedHashMap<>();
    readers.stream()
        .filter(this::sharesGroupWith)
        .forEach(reader -> writers.putIfAbsent(reader.writer().dataSetWriterId(), reader.writer()));
    return group.withWriters(List.copyOf(writers.values()));
  }

  /** The publishers that these readers expect. */
  public static List<Publisher> sources(List<DataSetReader> readers) {
    Map<PublisherId, Map<Integer, WriterGroup>> groups = new LinkedHashMap<>();
    for (DataSetReader reader : readers) {
      groups
          .computeIfAbsent(reader.publisherId, id -> new LinkedHashMap<>())
          .computeIfAbsent(reader.writerGroupId(), id -> reader.groupAmong(readers));
    }
    return groups.entrySet().stream()
        .map(entry -> new Publisher(entry.getKey(), List.copyOf(entry.getValue().values())))
        .toList();
  }
}

package org.uadpspec.conformance.replay.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.source.PublisherName;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/**
 * What is changed in each message.
 *
 * @param renumber whether sequence numbers go on where a loop or a jump would repeat them
 * @param firstNumber where every sequence starts; null for where the capture has it
 * @param retime whether timestamps are moved to the time of sending
 * @param secure whether messages are protected as the profile says, in place of as they were
 */
public record Rewriting(
    List<IdChange<PublisherName>> publishers,
    List<IdChange<Integer>> groups,
    List<IdChange<Integer>> writers,
    boolean renumber,
    @Nullable Integer firstNumber,
    boolean retime,
    boolean secure) {

  public static final Rewriting NONE =
      new Rewriting(List.of(), List.of(), List.of(), false, null, false, false);

  public static final Rewriting RENUMBER =
      new Rewriting(List.of(), List.of(), List.of(), true, null, false, false);

  public boolean changesNothing() {
    return publishers.isEmpty()
        && groups.isEmpty()
        && writers.isEmpty()
        && !renumber
        && firstNumber == null
        && !retime
        && !secure;
  }

  /** The header with the new ids. An id that it leaves out stays out. */
  NetworkMessageHeader rename(NetworkMessageHeader header) {
    NetworkMessageHeader renamed = header;
    PublisherId id = header.publisherId();
    PublisherName name = IdChange.pick(publishers, old -> old.matches(id));
    if (id != null && name != null) {
      renamed = renamed.withPublisherId(name.replacing(id));
    }
    GroupHeader group = header.group();
    if (!groups.isEmpty() && group.has(GroupHeader.WRITER_GROUP_ID)) {
      renamed =
          renamed.withGroup(group.withWriterGroupId(IdChange.apply(groups, group.writerGroupId())));
    }
    if (!writers.isEmpty() && header.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      renamed =
          renamed.withDataSetWriterIds(
              header.dataSetWriterIds().stream()
                  .map(writer -> IdChange.apply(writers, writer))
                  .toList());
    }
    return renamed;
  }
}

package org.uadpspec.conformance.replay.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/**
 * Which messages are sent. An empty list lets all pass. A NetworkMessage goes whole if any of its
 * writers is chosen.
 *
 * @param device the id of the device under test, whose own messages are not sent back to it
 */
public record Filter(
    FrameRange frames,
    List<PublisherName> publishers,
    List<Integer> groups,
    List<Integer> writers,
    @Nullable PublisherId device) {

  public static final Filter ALL =
      new Filter(FrameRange.ALL, List.of(), List.of(), List.of(), null);

  /** Leaves out what this device published, unless it reads that itself or reads nothing. */
  public Filter towards(Profile profile) {
    PublisherId own = profile.publisherId();
    boolean readsOthersOnly =
        !profile.readers().isEmpty()
            && profile.readers().stream().noneMatch(reader -> reader.publisherId().equals(own));
    return new Filter(frames, publishers, groups, writers, readsOthersOnly ? own : null);
  }

  boolean looksAtIds() {
    return device != null || !publishers.isEmpty() || !groups.isEmpty() || !writers.isEmpty();
  }

  boolean isOfDevice(Message message) {
    // A probe names the publisher that it asks.
    return device != null
        && device.equals(message.header().publisherId())
        && message.header().type() != NetworkMessageHeader.Type.PROBE;
  }

  boolean passes(Message message) {
    NetworkMessageHeader header = message.header();
    GroupHeader group = header.group();
    return (publishers.isEmpty()
            || publishers.stream().anyMatch(p -> p.matches(header.publisherId())))
        && (groups.isEmpty()
            || (group.has(GroupHeader.WRITER_GROUP_ID) && groups.contains(group.writerGroupId())))
        && (writers.isEmpty()
            || header.dataSetWriterIds().stream().anyMatch(writers::contains)
            || message.dataSetMessages().stream()
                .anyMatch(m -> writers.contains(m.dataSetWriterId())));
  }
}

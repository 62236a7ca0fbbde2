package org.uadpspec.conformance.replay.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/** What the messages have in common that a publisher sends once in each cycle. */
public record Kind(
    @Nullable PublisherId publisherId,
    int writerGroupId,
    int networkMessageNumber,
    int firstWriter) {
  /** Null for a foreign frame. */
  public static @Nullable Kind of(Cue cue, Decoder decoder) {
    if (cue.datagram() == null) {
      return null;
    }
    NetworkMessageHeader header = Message.of(cue.datagram(), decoder).header();
    List<Integer> writers = header.dataSetWriterIds();
    GroupHeader group = header.group();
    return new Kind(
        header.publisherId(),
        group.writerGroupId(),
        group.networkMessageNumber(),
        writers.isEmpty() ? 0 : writers.get(0));
  }
}

package org.uadpspec.conformance.timing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/** Picks one message from each cycle of a WriterGroup: the one with its leading writer. */
public final class CycleMarks {
  /** The number of a message that has none. */
  public static final int UNNUMBERED = -1;

  private final @Nullable WriterGroup group;
  private @Nullable Integer lead;
  private boolean sawPause;
  private int number = UNNUMBERED;
  private boolean countsCycles;

  /** {@code group} is null if the profile does not describe it. */
  public CycleMarks(@Nullable WriterGroup group) {
    this.group = group;
    if (group != null) {
      lead =
          group.writersInOrder().stream()
              .filter(writer -> Objects.equals(writer.keyFrameCount(), 1))
              .map(DataSetWriter::dataSetWriterId)
              .findFirst()
              .orElse(null);
    }
  }

  /** Whether this data message begins a new cycle. */
  public boolean marks(Message message) {
    NetworkMessageHeader header = message.header();
    List<Integer> ids = header.dataSetWriterIds();
    if (lead == null && !ids.isEmpty()) {
      lead = ids.get(0);
    }
    int position = ids.isEmpty() ? 0 : ids.indexOf(lead);
    if (position < 0
        || (ids.isEmpty() && header.group().networkMessageNumber() > 1)
        || (message.decoded().message().payload() instanceof Payload.Chunk chunk
            && chunk.offset() > 0)) {
      return false;
    }
    DataSetMessageHeader own =
        position < message.dataSetMessages().size()
            ? message.dataSetMessages().get(position).header()
            : DataSetMessageHeader.of(0);
    sawPause |= own.valid() && own.type() != DataSetMessageType.KEY_FRAME;
    if (own.valid() && own.typeCode() > DataSetMessageType.DELTA_FRAME.code()) {
      return false;
    }

    countsCycles = own.valid() && own.has(DataSetMessageHeader.SEQUENCE_NUMBER);
    number =
        countsCycles
            ? own.sequenceNumber()
            : header.group().has(GroupHeader.SEQUENCE_NUMBER)
                ? header.group().sequenceNumber()
                : UNNUMBERED;
    return true;
  }

  /** The sequence number of the last mark: its writer's, or else its group's. */
  public int number() {
    return number;
  }

  /** Whether that number goes up by one from each mark to the next. */
  boolean countsCycles() {
    return countsCycles;
  }

  /** Whether every cycle has a message, by the profile or else by all that was seen. */
  public boolean isSteady() {
    DataSetWriter writer = (group == null || lead == null) ? null : group.writer(lead);
    if (group != null && group.layout() == HeaderLayout.PERIODIC_FIXED) {
      return true;
    }
    return (writer == null || writer.keyFrameCount() == null)
        ? !sawPause
        : writer.keyFrameCount() == 1;
  }
}

package org.uadpspec.conformance.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;

/**
 * A DataSetMessage as a rule sees it.
 *
 * @param index its position in the NetworkMessage
 * @param writer its configuration, if the profile has it
 * @param continuity what is known about losses since the writer's previous message
 */
record ObservedDataSet(
    ObservedMessage carrier,
    int index,
    DataSetMessage message,
    @Nullable DataSetWriter writer,
    Continuity continuity) {

  /** Whether messages are missing. */
  enum Continuity {
    UNBROKEN,
    BROKEN,
    /** There is no sequence number to tell. */
    UNKNOWN
  }

  DataSetMessageHeader header() {
    return message.header();
  }

  DataSetMessageType type() {
    return message.header().type();
  }

  long time() {
    return carrier.time();
  }

  int size() {
    return carrier.decoded().sizeOf(index);
  }

  @Nullable List<FieldMetaData> metaData() {
    return writer == null ? null : writer.fields();
  }

  boolean isHeartbeat() {
    return type() == DataSetMessageType.KEY_FRAME && message.body() instanceof DataSetMessage.Empty;
  }

  /** Whether the bytes at its end may be the link's padding. */
  boolean mayBePadded() {
    return carrier.mayBePadded() && index == carrier.dataSetMessages().size() - 1;
  }

  /** Evidence that marks the field at {@code path} within this message, or all of it. */
  Evidence at(String path, Object expected, Object observed) {
    String whole = FieldMap.dataSetMessage(index) + (path.isEmpty() ? "" : "." + path);
    return carrier.at(subject(), whole, expected, observed);
  }

  Place place() {
    return new Place(carrier.datagram().frame(), subject());
  }

  private String subject() {
    return carrier.message().origin() + ", writer " + message.dataSetWriterId();
  }
}

package org.uadpspec.spec.message;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.Bytes;

/**
 * One UADP NetworkMessage, in clear and without its signature.
 *
 * @param action present if the header announces it
 */
public record NetworkMessage(
    NetworkMessageHeader header,
    @Nullable ActionHeader action,
    Payload payload,
    Bytes securityFooter) {

  public static NetworkMessage of(NetworkMessageHeader header, Payload payload) {
    return new NetworkMessage(header, null, payload, Bytes.EMPTY);
  }

  /** A message of these DataSetMessages, whose writers go into the PayloadHeader if it has one. */
  public static NetworkMessage of(NetworkMessageHeader header, List<DataSetMessage> messages) {
    return of(header, Payload.NONE).withDataSetMessages(messages);
  }

  /** The DataSetMessages; none if the payload is of another kind or could not be cut. */
  public List<DataSetMessage> dataSetMessages() {
    return payload instanceof Payload.DataSets dataSets ? dataSets.messages() : List.of();
  }

  public NetworkMessage withHeader(UnaryOperator<NetworkMessageHeader> change) {
    return new NetworkMessage(change.apply(header), action, payload, securityFooter);
  }

  public NetworkMessage withGroup(UnaryOperator<GroupHeader> change) {
    return withHeader(h -> h.withGroup(change.apply(h.group())));
  }

  public NetworkMessage withSecurity(UnaryOperator<SecurityHeader> change) {
    return withHeader(h -> h.withSecurity(change.apply(h.security())));
  }

  public NetworkMessage withDataSetMessages(List<DataSetMessage> messages) {
    NetworkMessageHeader listing =
        header.has(NetworkMessageHeader.PAYLOAD_HEADER)
            ? header.withDataSetWriterIds(
                messages.stream().map(DataSetMessage::dataSetWriterId).toList())
            : header;
    return new NetworkMessage(
        listing, action, new Payload.DataSets(messages, Bytes.EMPTY), securityFooter);
  }

  public NetworkMessage withEachDataSetMessage(UnaryOperator<DataSetMessage> change) {
    return withDataSetMessages(dataSetMessages().stream().map(change).toList());
  }
}

package org.uadpspec.conformance.traffic;

import java.util.List;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Datagram;

/** A NetworkMessage and the datagram that carried it. */
public record Message(Datagram datagram, Decoded decoded) {

  public static Message of(Datagram datagram, Decoder decoder) {
    return new Message(datagram, decoder.decode(datagram.payload(), datagram.mayBePadded()));
  }

  public NetworkMessageHeader header() {
    return decoded.header();
  }

  public List<DataSetMessage> dataSetMessages() {
    return decoded.message().dataSetMessages();
  }

  /** How many DataSetMessages it holds, also where only its PayloadHeader can be read. */
  public int dataSetMessageCount() {
    boolean listed = !header().has(NetworkMessageHeader.CHUNK);
    return Math.max(dataSetMessages().size(), listed ? header().dataSetWriterIds().size() : 0);
  }

  /** Whether the capture's snap length cut it short. */
  public boolean isTruncated() {
    return datagram.missingBytes() > 0;
  }

  /** Its publisher and group, in words. */
  public String origin() {
    NetworkMessageHeader header = header();
    String publisher =
        header.publisherId() == null
            ? "from " + datagram.source()
            : "publisher " + header.publisherId();
    return header.group().has(GroupHeader.WRITER_GROUP_ID)
        ? publisher + ", writer group " + header.group().writerGroupId()
        : publisher;
  }
}

package org.uadpspec.conformance.replay.source;

import java.util.Arrays;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;

/** Takes off what Ethernet added to a short message, which over UDP would be part of it. */
final class Padding {
  private Padding() {}

  /** The message's own bytes; all of the payload if its end cannot be told. */
  static byte[] removed(Message message) {
    Decoded decoded = message.decoded();
    byte[] payload = message.datagram().payload();
    if (decoded.error() != null) {
      return payload;
    }
    int end = 0;
    for (Field field : decoded.fields().fields()) {
      end = field.path().endsWith("Padding") ? end : Math.max(end, field.end());
    }
    int last = message.dataSetMessages().size() - 1;
    if (last >= 0) {
      WriterGroup group = decoded.group();
      int id = message.dataSetMessages().get(last).dataSetWriterId();
      DataSetWriter writer = group == null ? null : group.writer(id);
      boolean sized = message.header().dataSetWriterIds().size() > 1;
      int size = sized ? decoded.sizeOf(last) : writer == null ? 0 : writer.configuredSize();
      end = Math.max(end, decoded.offsetOf(last) + size);
    }
    return Arrays.copyOf(payload, Math.min(end, payload.length));
  }
}

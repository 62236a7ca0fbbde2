package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** Small captures of made-up publishers. */
final class Captures {
  private Captures() {}

  static NetworkMessage message(PublisherId id, int cycle) {
    NetworkMessageHeader header =
        NetworkMessageHeader.MINIMAL
            .withPublisherId(id)
            .withGroup(GroupHeader.EMPTY.withWriterGroupId(100))
            .withDataSetWriterIds(List.of(1));
    DataSetMessageHeader first =
        DataSetMessageHeader.of(DataSetMessageHeader.VALID).withSequenceNumber(cycle);
    Value field = Value.Variant.of(Value.Scalar.of(BuiltInType.UINT32, cycle));
    return NetworkMessage.of(
        header, List.of(DataSetMessage.of(1, first, new DataSetMessage.Fields(List.of(field)))));
  }

  static List<NetworkMessage> cycles(PublisherId id, int count) {
    return IntStream.range(0, count).mapToObj(cycle -> message(id, cycle)).toList();
  }

  /** One list after the other, a message every 10 ms. */
  @SafeVarargs
  static Path of(Path folder, List<NetworkMessage>... publishers) throws IOException {
    Path file = folder.resolve("made.pcapng");
    long frame = 0;
    long time = 1_700_000_000 * Durations.SECOND;
    try (PcapngWriter writer = PcapngWriter.create(file)) {
      for (List<NetworkMessage> messages : publishers) {
        for (NetworkMessage message : messages) {
          time += 10 * Durations.MILLISECOND;
          Datagram datagram =
              Datagram.of(
                      time,
                      Address.Udp.loopback(50000),
                      Address.Udp.loopback(4840),
                      Encoder.encode(message))
                  .withFrame(++frame);
          writer.write(time, FrameBuilder.frame(datagram), Frame.Direction.UNKNOWN, null);
        }
      }
    }
    return file;
  }
}

package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** Cuts one DataSetMessage into chunk messages (Part 14, 7.2.4.4.4). */
public final class Chunks {
  private Chunks() {}

  /** The bytes that a chunk message with this header needs beside its data. */
  public static int overhead(NetworkMessageHeader header) {
    Payload empty = new Payload.Chunk(0, 0, 0, Bytes.EMPTY, Bytes.EMPTY);
    return Encoder.cleartext(NetworkMessage.of(header(header, 0), empty)).sealedLength();
  }

  /** The header of a chunk of this writer's message. */
  public static NetworkMessageHeader header(NetworkMessageHeader usual, int dataSetWriterId) {
    return usual
        .withBits(NetworkMessageHeader.CHUNK, NetworkMessageHeader.CHUNK)
        .withDataSetWriterIds(List.of(dataSetWriterId));
  }

  /** The message in parts of {@code size} bytes; the last may be shorter. */
  public static List<Payload.Chunk> split(DataSetMessage message, int size) {
    byte[] whole = Encoder.encode(message);
    int number = message.header().sequenceNumber();
    List<Payload.Chunk> chunks = new ArrayList<>();
    for (int offset = 0; offset < whole.length; offset += size) {
      Bytes data = Bytes.of(whole, offset, Math.min(whole.length, offset + size));
      chunks.add(new Payload.Chunk(number, offset, whole.length, data, Bytes.EMPTY));
    }
    return chunks;
  }
}

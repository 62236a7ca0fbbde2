package org.uadpspec.conformance.replay.rewrite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.uadpspec.conformance.replay.rewrite.Sequences.Counted;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/** Overwrites the sequence numbers and timestamps in one payload, and leaves all else as it is. */
final class PayloadPatch {
  /** MessageSequenceNumber, ChunkOffset, TotalSize and the length of ChunkData. */
  private static final int CHUNK_HEADER = 14;

  /** Gives the number to send for a captured one. */
  interface Numbers {
    int of(Counted counted, int id, int captured, boolean usedUp);
  }

  private final Opened opened;
  private final ByteBuffer payload;
  private final Numbers numbers;
  private final Timestamps timestamps;

  PayloadPatch(Opened opened, Numbers numbers, Timestamps timestamps) {
    this.opened = opened;
    this.payload = ByteBuffer.wrap(opened.payload()).order(ByteOrder.LITTLE_ENDIAN);
    this.numbers = numbers;
    this.timestamps = timestamps;
  }

  /** Returns false if there may be DataSetMessages that it could not find. */
  boolean apply(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    Payload content = decoded.message().payload();
    if (content instanceof Payload.DataSets dataSets) {
      for (int i = 0; i < dataSets.messages().size(); i++) {
        dataSetMessage(dataSets.messages().get(i), decoded.offsetOf(i) - opened.payloadOffset());
      }
    } else if (header.has(NetworkMessageHeader.ACTION_HEADER)) {
      return true;
    } else if (content instanceof Payload.Chunk chunk) {
      chunk(header, chunk);
    } else if (content instanceof Payload.Announcement announcement) {
      payload.putShort(
          1, (short) numbers.of(Counted.ANNOUNCEMENTS, 0, announcement.sequenceNumber(), true));
    } else if (header.type() == NetworkMessageHeader.Type.DATA && decoded.error() == null) {
      if (NetworkMessageContent.of(header)
          == HeaderLayout.PERIODIC_FIXED.networkMessageContentMask()) {
        // Without the layout only the first one can be found. No writer has a negative id.
        int id =
            -1
                - (header.group().writerGroupId() << 8
                    | (header.group().networkMessageNumber() & 0xff));
        unparsedHeader(0, payload.limit(), id);
      }
      return false;
    }
    return true;
  }

  private void dataSetMessage(DataSetMessage message, int at) {
    DataSetMessageHeader header = timestamps.moved(message.header());
    if (header.has(DataSetMessageHeader.SEQUENCE_NUMBER)) {
      boolean usedUp = header.type() != DataSetMessageType.KEEP_ALIVE;
      header =
          header.withSequenceNumber(
              numbers.of(
                  Counted.DATA_SET_MESSAGES,
                  message.dataSetWriterId(),
                  header.sequenceNumber(),
                  usedUp));
    }
    DataSetMessageHeader changed = header.withFlags(message.header().flags());
    DataSetMessage.Body body = timestamps.moved(message.body());
    if (!body.equals(message.body()) && standsAt(at, Encoder.encode(message))) {
      payload.put(at, Encoder.encode(message.withHeader(old -> changed).withBody(body)));
    } else if (!changed.equals(message.header())) {
      payload.put(at, Encoder.encode(DataSetMessage.of(0, changed, DataSetMessage.EMPTY)));
    }
  }

  private boolean standsAt(int at, byte[] bytes) {
    return at + bytes.length <= payload.limit()
        && payload.slice(at, bytes.length).equals(ByteBuffer.wrap(bytes));
  }

  private void chunk(NetworkMessageHeader header, Payload.Chunk chunk) {
    boolean data = header.type() == NetworkMessageHeader.Type.DATA;
    int id = data && !header.dataSetWriterIds().isEmpty() ? header.dataSetWriterIds().get(0) : 0;
    Counted counted = data ? Counted.DATA_SET_MESSAGES : Counted.ANNOUNCEMENTS;
    int number = numbers.of(counted, id, chunk.messageSequenceNumber(), true);
    payload.putShort(0, (short) number);
    if (chunk.offset() == 0 && data) {
      unparsedHeader(CHUNK_HEADER, CHUNK_HEADER + chunk.data().length(), id);
    } else if (chunk.offset() == 0 && chunk.data().length() >= 3) {
      payload.putShort(CHUNK_HEADER + 1, (short) number);
    }
  }

  /** Patches the header of a DataSetMessage of which the decoder has seen only bytes. */
  private void unparsedHeader(int start, int end, int id) {
    if (end - start < 3) {
      return;
    }
    boolean twoBytes = (payload.get(start) & DataSetMessageHeader.FLAGS2) != 0;
    DataSetMessageHeader flags =
        DataSetMessageHeader.of(payload.getShort(start) & (twoBytes ? 0xffff : 0xff));
    int at = start + (twoBytes ? 2 : 1);
    if (flags.has(DataSetMessageHeader.SEQUENCE_NUMBER) && at + 2 <= end) {
      boolean usedUp = flags.type() != DataSetMessageType.KEEP_ALIVE;
      payload.putShort(
          at,
          (short) numbers.of(Counted.DATA_SET_MESSAGES, id, payload.getShort(at) & 0xffff, usedUp));
      at += 2;
    }
    if (flags.has(DataSetMessageHeader.TIMESTAMP) && at + 8 <= end) {
      payload.putLong(at, timestamps.replaced(payload.getLong(at)));
    }
  }
}

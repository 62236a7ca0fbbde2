package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.ParseError.Part;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** Cuts a payload into DataSetMessages: by its Sizes, or by the configuration. */
final class DataSetPayloadReader {
  private final Parser parser;
  private final Deviation deviation;
  private final Fit fit;
  private final DataSetMessageReader reader;
  private final boolean mayBePadded;
  private final int end;
  private final List<DataSetMessage> messages = new ArrayList<>(2);
  private int[] bounds = {};

  DataSetPayloadReader(Parser parser, Deviation deviation, Fit fit, boolean mayBePadded) {
    this.parser = parser;
    this.deviation = deviation;
    this.fit = fit;
    this.reader = new DataSetMessageReader(parser, deviation, fit);
    this.mayBePadded = mayBePadded;
    this.end = parser.end();
  }

  /** The start and the end of each DataSetMessage that was read. */
  int[] bounds() {
    return bounds;
  }

  /** Reads the DataSetMessages that a PayloadHeader lists. */
  Payload listed(List<Integer> writerIds, @Nullable WriterGroup group) {
    int count = writerIds.size();
    bounds = new int[2 * count];
    try {
      List<Integer> sizes = sizes(count);
      for (int i = 0; i < count; i++) {
        int id = writerIds.get(i);
        int size = sizes == null ? end - parser.position() : sizes.get(i);
        DataSetWriter writer = group == null ? null : group.writer(id);
        read(id, writer, size, sizes != null || i == count - 1);
      }
    } catch (Malformed e) {
      return abandon(e);
    }
    return finish();
  }

  /** Reads the DataSetMessages of these writers, as far as the bytes go. */
  Payload configured(List<DataSetWriter> writers) {
    bounds = new int[2 * writers.size()];
    try {
      for (int i = 0; i < writers.size() && fit.error() == null; i++) {
        if (i > 0 && (parser.remaining() == 0 || (mayBePadded && parser.restIsZero()))) {
          // The others may follow in the next NetworkMessage, or have been read as a slot.
          fit.expect(messages.stream().allMatch(message -> message.header().valid()));
          break;
        }
        DataSetWriter writer = writers.get(i);
        parser.inMessage(i);
        moveTo(offset(writer));
        int size = slotSize(writer, i + 1 < writers.size() ? writers.get(i + 1) : null);
        read(writer.dataSetWriterId(), writer, size < 0 ? parser.remaining() : size, size >= 0);
      }
    } catch (Malformed e) {
      return abandon(e);
    }
    return finish();
  }

  private @Nullable List<Integer> sizes(int count) throws Malformed {
    boolean present =
        count > 1
            ? deviation != Deviation.SIZES_LEFT_OUT
            : deviation == Deviation.SIZES_FOR_ONE_MESSAGE;
    if (!present) {
      return null;
    }
    int start = parser.position();
    List<Integer> sizes =
        parser.read(new Uadp.SizeList(parser.stream(), count), Part.SIZES).lenMessages();
    int left = parser.remaining();
    for (int i = 0; i < count; i++) {
      int size = sizes.get(i);
      if (size > left || size == 0) {
        String reason = "it is %d, and %d bytes are left for it";
        throw parser.malformed(Part.SIZES, "Sizes[" + i + "]", start + 2 * i, reason, size, left);
      }
      left -= size;
    }
    fit.expect(count > 1 || left == 0 || mayBePadded);
    return sizes;
  }

  private int offset(DataSetWriter writer) {
    return deviation == Deviation.OFFSET_IGNORED ? 0 : writer.dataSetOffset();
  }

  private void moveTo(int offset) throws Malformed {
    if (offset == 0) {
      return;
    }
    if (offset < parser.position() || offset >= end) {
      String reason = "its DataSetOffset is %d, but the free bytes run from %d to %d";
      throw parser.malformed(
          Part.DATA_SET_OFFSET, "", parser.position(), reason, offset, parser.position(), end);
    }
    parser.window(offset, end);
  }

  /** The bytes that a writer's message takes, or -1 if its content decides. */
  private int slotSize(DataSetWriter writer, @Nullable DataSetWriter next) throws Malformed {
    int configured = writer.configuredSize();
    if (configured > 0 && deviation != Deviation.CONFIGURED_SIZE_IGNORED) {
      if (configured > parser.remaining()) {
        String reason = "its ConfiguredSize is %d, but %d bytes are left";
        throw parser.malformed(
            Part.CONFIGURED_SIZE, "", parser.position(), reason, configured, parser.remaining());
      }
      return configured;
    }
    if (next == null) {
      return parser.remaining();
    }
    int nextOffset = offset(next);
    return nextOffset > parser.position() && nextOffset <= end
        ? nextOffset - parser.position()
        : -1;
  }

  private void read(int writerId, @Nullable DataSetWriter writer, int size, boolean sized)
      throws Malformed {
    int index = messages.size();
    int start = parser.position();
    parser.inMessage(index);
    parser.window(start, start + size);
    DataSetMessage message = reader.read(writerId, writer, sized);
    messages.add(message);
    int stop = parser.position();
    bounds[2 * index] = start;
    bounds[2 * index + 1] = stop;
    fit.expect(message.padding().isAllZero() || (mayBePadded && stop == end));
    parser.window(stop, end);
  }

  private Payload finish() {
    parser.inMessage(-1);
    Bytes trailing = parser.rest("Padding");
    fit.expect(mayBePadded || trailing.isAllZero());
    return new Payload.DataSets(messages, trailing);
  }

  private Payload abandon(Malformed cause) {
    fit.noteError(cause.error());
    return new Payload.DataSets(messages, Bytes.EMPTY);
  }
}

package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.FieldEncoder;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * One DataSetWriter: decides in each cycle between a key frame, a delta, a keep-alive and silence.
 */
final class Writer {
  private static final int EVENT_CYCLES = 10;

  private final WriterGroup group;
  private final DataSetWriter writer;
  private final Composer composer;
  private final Masks masks;
  private final Faults faults;
  private final int keyFrameCount;

  /** How many cycles the counter of a writer with delta frames or events rests at a time. */
  private final long restCycles;

  private List<Value> published = List.of();
  private int sequenceNumber;
  private long cycle;
  private long count;
  private long lastKeyFrame = Long.MIN_VALUE / 2;
  private long lastSent;

  Writer(
      WriterGroup group,
      DataSetWriter writer,
      Composer composer,
      long interval,
      Faults faults,
      long now) {
    this.group = group;
    this.writer = writer;
    this.composer = composer;
    this.masks = Masks.of(group, writer);
    this.faults = faults;
    this.keyFrameCount = requireNonNullElse(writer.keyFrameCount(), 1);
    this.restCycles =
        Math.max(
            3L * Math.max(keyFrameCount, EVENT_CYCLES),
            3 * requireNonNullElse(group.keepAliveTime(), 0L) / interval);
    this.sequenceNumber = faults.has(Fault.SEQUENCE_STARTS_HIGH) ? 40_000 : 0;
    this.lastSent = now;
  }

  DataSetWriter configuration() {
    return writer;
  }

  Masks masks() {
    return masks;
  }

  List<Value> published() {
    return published;
  }

  /** This cycle's message, if there is one; {@code skipped} cycles have passed without a turn. */
  @Nullable DataSetMessage next(
      Application application, Extension extension, long skipped, long now) {
    cycle += 1 + skipped;
    if (writer.monitored()) {
      return monitored(application, extension, now);
    }
    // Values that move for a while and then rest show every kind of message.
    boolean moving =
        keyFrameCount == 1
            || (writer.isAcyclic()
                ? cycle % restCycles == 1
                : cycle % (restCycles + EVENT_CYCLES) < EVENT_CYCLES);
    count += moving ? 1 : 0;
    List<Value> values = application.values(writer, count);
    DataSetMessage message = choose(values, now);
    if (message == null) {
      return null;
    }
    published = values;
    lastSent = now;
    if (message.header().type() != DataSetMessageType.KEEP_ALIVE
        || faults.has(Fault.KEEP_ALIVE_TAKES_NUMBER)) {
      sequenceNumber += faults.has(Fault.SEQUENCE_SKIPS) ? 2 : 1;
    }
    return finish(message);
  }

  /** A monitored writer sends in every cycle in which its state lets it: data, or states alone. */
  private @Nullable DataSetMessage monitored(
      Application application, Extension extension, long now) {
    Output output = extension.cycle(writer);
    if (output == Output.SILENT || (faults.has(Fault.SKIPS_CYCLES) && cycle % 5 == 0)) {
      return null;
    }
    boolean data = output == Output.DATA;
    published = application.values(writer, data ? ++count : count);
    DataSetMessage message = keyFrame(published, now);
    if (!data) {
      // Without a PayloadHeader the slot keeps its size.
      boolean listed = masks.has(NetworkMessageContent.PAYLOAD_HEADER);
      message =
          message
              .withHeader(header -> header.withValid(false))
              .withBody(listed ? DataSetMessage.EMPTY : message.body());
    }
    sequenceNumber += !data && faults.has(Fault.NUMBER_RESTS_WHILE_INVALID) ? 0 : 1;
    return finish(extension.report(message));
  }

  private @Nullable DataSetMessage choose(List<Value> values, long now) {
    boolean changed = !values.equals(published);
    if (writer.isAcyclic()) {
      return changed
          ? message(
              DataSetMessageType.EVENT,
              composer.fields(masks.withField(0), writer, values, now),
              now)
          : keepAlive(now);
    }
    boolean due =
        cycle - lastKeyFrame >= keyFrameCount
            && (changed || keyFrameCount == 1 || !faults.has(Fault.NO_KEY_FRAME_AT_REST));
    if (!due && !changed && !faults.has(Fault.EMPTY_DELTAS)) {
      return keepAlive(now);
    }
    DataSetMessage keyFrame = keyFrame(values, now);
    boolean raw = masks.encoding() == FieldEncoding.RAW_DATA && !faults.has(Fault.RAW_DELTAS);
    if (!due && !raw) {
      DataSetMessage delta = delta(values, now);
      if (Encoder.encode(delta).length <= Encoder.encode(keyFrame).length) {
        return delta;
      }
    }
    lastKeyFrame = cycle;
    return keyFrame;
  }

  private DataSetMessage keyFrame(List<Value> values, long now) {
    List<FieldMetaData> fields = Composer.fieldsOf(writer);
    boolean fits =
        masks.encoding() != FieldEncoding.RAW_DATA
            || faults.has(Fault.VALID_ON_LONG_STRING)
            || IntStream.range(0, values.size())
                .allMatch(i -> FieldEncoder.fits(values.get(i), fields.get(i)));
    List<Value> sent = fits ? values : fields.stream().map(field -> Samples.of(field, 0)).toList();
    DataSetMessage.Body body = composer.fields(masks, writer, sent, now);
    if (body instanceof DataSetMessage.Fields all && faults.has(Fault.FIELDS_REVERSED)) {
      List<Value> reversed = new ArrayList<>(all.values());
      Collections.reverse(reversed);
      body = new DataSetMessage.Fields(reversed);
    } else if (values.isEmpty() && faults.has(Fault.HEARTBEAT_WITH_FIELD_COUNT)) {
      body = new DataSetMessage.Fields(List.of());
    }
    return message(DataSetMessageType.KEY_FRAME, body, now)
        .withHeader(header -> header.withValid(fits));
  }

  private DataSetMessage delta(List<Value> values, long now) {
    List<DataSetMessage.Change> changes =
        IntStream.range(0, values.size())
            .filter(i -> !values.get(i).equals(published.get(i)))
            .mapToObj(
                i ->
                    new DataSetMessage.Change(
                        i, composer.field(masks, writer, i, values.get(i), now)))
            .toList();
    DataSetMessage delta =
        message(DataSetMessageType.DELTA_FRAME, new DataSetMessage.Delta(changes), now);
    if (faults.has(Fault.DELTA_FIELD_COUNT)) {
      byte[] bytes = Encoder.encode(delta);
      int body = Encoder.size(delta.header());
      bytes[body] = (byte) values.size();
      return delta.withBody(new DataSetMessage.Opaque(Bytes.of(bytes, body, bytes.length)));
    }
    return delta;
  }

  private @Nullable DataSetMessage keepAlive(long now) {
    Long time = group.keepAliveTime();
    boolean due =
        time != null
            && time > 0
            && now - lastSent >= time - requireNonNullElse(group.publishingInterval(), 0L) / 2;
    return due && !faults.has(Fault.NO_KEEP_ALIVE)
        ? message(DataSetMessageType.KEEP_ALIVE, DataSetMessage.EMPTY, now)
        : null;
  }

  private DataSetMessage message(DataSetMessageType type, DataSetMessage.Body body, long now) {
    return composer.message(masks, writer, type, sequenceNumber, body, now);
  }

  private DataSetMessage finish(DataSetMessage message) {
    DataSetMessage headed =
        faults.has(Fault.STATUS_LEFT_OUT)
            ? message.withHeader(h -> h.withBits(DataSetMessageHeader.STATUS, 0))
            : message;
    DataSetMessage sized = Composer.sized(writer, headed);
    boolean overflows = headed.header().valid() && !sized.header().valid();
    return faults.has(overflows ? Fault.VALID_ON_OVERFLOW : Fault.NO_SIZE_PADDING) ? headed : sized;
  }
}

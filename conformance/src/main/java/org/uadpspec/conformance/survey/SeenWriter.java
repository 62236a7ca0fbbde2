package org.uadpspec.conformance.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;

/** What one DataSetWriter sent. */
public final class SeenWriter {
  private static final int BYTES = 5000;
  private static final int BYTES_OF_A_SHAPE = 32;

  public final Sightings<Integer> contentMask = new Sightings<>();
  public final Sightings<FieldEncoding> encoding = new Sightings<>();
  public final Sightings<Integer> fieldCount = new Sightings<>();
  public final Sightings<Integer> networkMessageNumber = new Sightings<>();
  public final Sightings<Long> majorVersion = new Sightings<>();
  public final Sightings<Long> minorVersion = new Sightings<>();
  public final Sightings<UUID> classId = new Sightings<>();
  public final Sightings<Integer> sequenceNumber = new Sightings<>();
  public final Sightings<DataSetMessageType> type = new Sightings<>();

  /** Of RawData key frames: the bytes behind the header, padding included. */
  public final Sightings<Integer> rawSize = new Sightings<>();

  /** Of messages that end in padding: all their bytes. */
  public final Sightings<Integer> paddedSize = new Sightings<>();

  public final Rhythm messages;
  public final Rhythm cycles;
  public final Rhythm keyFrames;

  /** The silences that ended in a keep-alive. */
  public final Rhythm silences;

  private final Room room;
  private final List<Shape> shapes = new ArrayList<>();
  private final BitSet rawUsed = new BitSet();
  private long count;
  private long invalid;
  private long data;
  private int dataValueMembers;
  private boolean monitored;
  private boolean mayBePadded;
  private long lastTime = Datagram.NO_TIME;

  SeenWriter(Room room) {
    this.room = room;
    room.take(BYTES);
    messages = new Rhythm(room);
    cycles = new Rhythm(room);
    keyFrames = new Rhythm(room);
    silences = new Rhythm(room);
  }

  /** Notes a message that names this writer, whether or not it can be read. */
  void addCarrier(Message carrier) {
    long frame = carrier.datagram().frame();
    NetworkMessageHeader header = carrier.header();
    count++;
    mayBePadded |= carrier.datagram().mayBePadded();
    messages.add(carrier.datagram().time());
    if (header.group().has(GroupHeader.NETWORK_MESSAGE_NUMBER)) {
      networkMessageNumber.add(header.group().networkMessageNumber(), frame);
    }
    if (header.dataSetClassId() != null) {
      classId.add(header.dataSetClassId(), frame);
    }
  }

  void add(DataSetMessage message, int size, Datagram datagram) {
    DataSetMessageHeader header = message.header();
    long frame = datagram.frame();
    long silence = lastTime == Datagram.NO_TIME ? -1 : datagram.time() - lastTime;
    lastTime = datagram.time();
    if (!header.valid()) {
      invalid++;
      return;
    }
    type.add(header.type(), frame);
    monitored |= message.statusBlock() != null;
    if (header.type() == DataSetMessageType.KEEP_ALIVE) {
      if (silence > 0) {
        silences.addGap(silence);
      }
    } else if (!header.type().isAction() && header.type() != DataSetMessageType.RESERVED) {
      data++;
      addHeader(header, datagram);
      addBody(message, frame);
      if (!message.padding().isEmpty() && !datagram.mayBePadded()) {
        paddedSize.add(size, frame);
      }
    }
  }

  private void addHeader(DataSetMessageHeader header, Datagram datagram) {
    long frame = datagram.frame();
    contentMask.add(DataSetMessageContent.of(header.flags()), frame);
    if (header.has(DataSetMessageHeader.MAJOR_VERSION)) {
      majorVersion.add(header.majorVersion(), frame);
    }
    if (header.has(DataSetMessageHeader.MINOR_VERSION)) {
      minorVersion.add(header.minorVersion(), frame);
    }
    if (header.has(DataSetMessageHeader.SEQUENCE_NUMBER)) {
      sequenceNumber.add(header.sequenceNumber(), frame);
    }
    if (header.type() != DataSetMessageType.EVENT) {
      cycles.add(datagram.time());
    }
    if (header.type() == DataSetMessageType.KEY_FRAME) {
      keyFrames.add(datagram.time());
    }
  }

  private void addBody(DataSetMessage message, long frame) {
    if (message.body() instanceof DataSetMessage.Empty) {
      fieldCount.add(0, frame);
      return;
    }
    encoding.add(message.header().encoding(), frame);
    if (message.body() instanceof DataSetMessage.Opaque opaque
        && message.header().encoding() == FieldEncoding.RAW_DATA
        && message.header().type() == DataSetMessageType.KEY_FRAME) {
      rawSize.add(opaque.bytes().length(), frame);
      int bits = rawUsed.size();
      for (int i = 0; i < opaque.bytes().length(); i++) {
        if (opaque.bytes().at(i) != 0) {
          rawUsed.set(i);
        }
      }
      room.take((rawUsed.size() - bits) / Byte.SIZE);
    } else if (message.body() instanceof DataSetMessage.Fields fields) {
      fieldCount.add(fields.values().size(), frame);
      for (int i = 0; i < fields.values().size(); i++) {
        if (i == shapes.size()) {
          room.take(BYTES_OF_A_SHAPE);
          shapes.add(Shape.UNKNOWN);
        }
        addValue(i, fields.values().get(i));
      }
    } else if (message.body() instanceof DataSetMessage.Delta delta) {
      delta.changes().stream()
          .filter(change -> change.fieldIndex() < shapes.size())
          .forEach(change -> addValue(change.fieldIndex(), change.value()));
    }
  }

  private void addValue(int index, Value value) {
    shapes.set(index, shapes.get(index).join(Shape.of(value)));
    if (value instanceof Value.DataValue dataValue) {
      dataValueMembers |= dataValue.mask();
    }
  }

  /** How far into this range of its RawData anything but zeros was seen. */
  int rawUsed(int from, int to) {
    return rawUsed.get(Math.max(0, from), Math.max(0, Math.max(from, to))).length();
  }

  public List<Shape> shapes() {
    return List.copyOf(shapes);
  }

  /** The DataSetFieldContentMask that explains its DataValues. */
  public int dataValueMask() {
    return Math.max(FieldContent.STATUS_CODE.bit(), dataValueMembers >> 1 & 0x1f);
  }

  public long count() {
    return count;
  }

  /** How many messages had a clear valid bit. */
  public long invalid() {
    return invalid;
  }

  /** How many valid key frames, delta frames and events there were. */
  public long dataMessages() {
    return data;
  }

  public boolean isMonitored() {
    return monitored;
  }

  /** Whether Ethernet may have added to its sizes. */
  public boolean mayBePadded() {
    return mayBePadded;
  }

  /** The gaps of its cyclic data; where that cannot be read, of all its messages. */
  public Rhythm pace() {
    return type.values().isEmpty() ? messages : cycles;
  }
}

package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.ParseError.Part;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessage.Body;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Reads the DataSetMessages of one payload, one at a time, and notes how well they fit. */
final class DataSetMessageReader {
  private final Parser parser;
  private final Deviation deviation;
  private final Fit fit;

  DataSetMessageReader(Parser parser, Deviation deviation, Fit fit) {
    this.parser = parser;
    this.deviation = deviation;
    this.fit = fit;
  }

  /**
   * Reads from the parser's position. A broken body is noted and kept as bytes, so that the header
   * can still be judged.
   *
   * @param sized whether the message ends where the parser's window does
   */
  DataSetMessage read(int writerId, @Nullable DataSetWriter writer, boolean sized)
      throws Malformed {
    int start = parser.position();
    DataSetMessageHeader header = header(sized);
    fit.noteHeader(header, writer);
    int bodyStart = parser.position();
    List<ReaderStatus> statusBlock = null;
    try {
      if (header.has(DataSetMessageHeader.STATUS_BLOCK) && expectsStatusBlock(writer)) {
        statusBlock =
            ParsedHeaders.statusBlock(
                parser.read(new Uadp.StatusBlock(parser.stream()), Part.STATUS_BLOCK));
        bodyStart = parser.position();
      }
      Body body = header.valid() ? body(header, writer) : invalidBody(start, header, writer, sized);
      parser.inField(-1);
      Bytes padding = sized ? parser.rest("Padding") : Bytes.EMPTY;
      return new DataSetMessage(writerId, header, statusBlock, body, padding);
    } catch (Malformed e) {
      fit.noteError(e.error());
      parser.window(parser.end(), parser.end());
      Body unread = new DataSetMessage.Opaque(Bytes.of(parser.bytes(), bodyStart, parser.end()));
      return new DataSetMessage(writerId, header, statusBlock, unread, Bytes.EMPTY);
    }
  }

  private DataSetMessageHeader header(boolean sized) throws Malformed {
    int start = parser.position();
    Uadp.DataSetMessageHeader parsed = new Uadp.DataSetMessageHeader(parser.stream());
    try {
      return ParsedHeaders.header(parser.read(parsed, Part.DATA_SET_HEADER));
    } catch (Malformed e) {
      if (!sized || start == parser.end() || parsed.isValid()) {
        throw e;
      }
      // Behind a clear valid bit, nothing has to make sense.
      parser.window(start + 1, parser.end());
      return DataSetMessageHeader.of(0);
    }
  }

  private boolean expectsStatusBlock(@Nullable DataSetWriter writer) {
    if (writer != null && writer.monitored()) {
      return true;
    }
    return (writer == null) != (deviation == Deviation.STATUS_BLOCK_OTHERWISE);
  }

  private Body body(DataSetMessageHeader header, @Nullable DataSetWriter writer) throws Malformed {
    DataSetMessageType type = header.type();
    FieldEncoding encoding = header.encoding();
    if (type == DataSetMessageType.KEEP_ALIVE) {
      return DataSetMessage.EMPTY;
    }
    if (type == DataSetMessageType.RESERVED || encoding == FieldEncoding.RESERVED) {
      return opaque();
    }
    if (type.isAction()) {
      Uadp.Action action = parser.read(new Uadp.Action(parser.stream()), Part.FIELDS);
      Body fields = encoding == FieldEncoding.RAW_DATA ? opaque() : fields(encoding);
      return new DataSetMessage.Action(
          action.actionTargetId(), action.requestId(), action.actionState(), fields);
    }
    if (type == DataSetMessageType.KEY_FRAME && isHeartbeat(encoding, writer)) {
      return DataSetMessage.EMPTY;
    }
    if (encoding != FieldEncoding.RAW_DATA) {
      return type == DataSetMessageType.DELTA_FRAME ? delta(encoding) : fields(encoding);
    }
    List<FieldMetaData> metaData = writer == null ? null : writer.fields();
    if (metaData == null || type == DataSetMessageType.EVENT) {
      return opaque();
    }
    RawDataReader raw = new RawDataReader(parser, deviation);
    Body body =
        type == DataSetMessageType.DELTA_FRAME ? rawDelta(raw, metaData) : rawFields(raw, metaData);
    fit.expect(raw.paddingIsZero());
    return body;
  }

  private boolean isHeartbeat(FieldEncoding encoding, @Nullable DataSetWriter writer) {
    return parser.remaining() == 0
        || (writer != null && writer.isHeartbeat())
        // One byte of padding is too short for a FieldCount.
        || (parser.remaining() == 1 && encoding != FieldEncoding.RAW_DATA && parser.restIsZero());
  }

  /** Takes the slot of a message that is not valid. Without a size, its layout must tell. */
  private Body invalidBody(
      int start, DataSetMessageHeader header, @Nullable DataSetWriter writer, boolean sized)
      throws Malformed {
    if (sized) {
      return parser.remaining() == 0 ? DataSetMessage.EMPTY : opaque();
    }
    if (deviation == Deviation.INVALID_WITHOUT_BODY || parser.remaining() == 0) {
      return DataSetMessage.EMPTY;
    }
    int from = parser.position();
    if (header.flags() == 0 && writer != null && writer.dataSetMessageContentMask() != null) {
      // A slot of zeros has the size of the header that the mask would have given.
      DataSetMessageHeader usual =
          header.withBits(-1, DataSetMessageContent.flags(writer.dataSetMessageContentMask()));
      parser.take(start + Encoder.size(usual) - from, "Body", Part.DATA_SET_HEADER);
    }
    long size = rawSize(writer);
    if (size >= 0 && header.type() == DataSetMessageType.KEY_FRAME) {
      parser.take((int) size, "Body", Part.RAW_DATA);
    } else {
      body(header, writer);
    }
    return new DataSetMessage.Opaque(Bytes.of(parser.bytes(), from, parser.position()));
  }

  private static long rawSize(@Nullable DataSetWriter writer) {
    if (writer == null || writer.fields() == null || writer.encoding() != FieldEncoding.RAW_DATA) {
      return -1;
    }
    FieldMetaData.Structure all = new FieldMetaData.Structure(false, writer.fields());
    return new FieldMetaData("", BuiltInType.EXTENSION_OBJECT, List.of(), 0, false, false, all)
        .rawSize();
  }

  private Body opaque() {
    return new DataSetMessage.Opaque(parser.rest("Body"));
  }

  private Body fields(FieldEncoding encoding) throws Malformed {
    boolean dataValues = encoding == FieldEncoding.DATA_VALUE;
    Uadp.FieldList parsed =
        parser.read(new Uadp.FieldList(parser.stream(), dataValues), Part.FIELDS);
    List<Value> values = new ArrayList<>(parsed.numFields());
    for (int i = 0; i < parsed.numFields(); i++) {
      values.add(ParsedValues.field(parsed.fields().get(i)));
    }
    fit.noteTypedFields(values.size());
    return new DataSetMessage.Fields(values);
  }

  private Body delta(FieldEncoding encoding) throws Malformed {
    boolean dataValues = encoding == FieldEncoding.DATA_VALUE;
    Uadp.DeltaFrame parsed =
        parser.read(new Uadp.DeltaFrame(parser.stream(), dataValues), Part.FIELDS);
    List<DataSetMessage.Change> changes = new ArrayList<>(parsed.numFields());
    for (Uadp.DeltaField field : parsed.fields()) {
      changes.add(
          new DataSetMessage.Change(field.fieldIndex(), ParsedValues.field(field.fieldValue())));
    }
    fit.noteTypedFields(changes.size());
    return new DataSetMessage.Delta(changes);
  }

  private Body rawFields(RawDataReader raw, List<FieldMetaData> metaData) throws Malformed {
    if (deviation == Deviation.RAW_FIELD_COUNT) {
      fit.expect(rawFieldCount() == metaData.size());
    }
    List<Value> values = new ArrayList<>(metaData.size());
    for (int i = 0; i < metaData.size(); i++) {
      parser.inField(i);
      values.add(raw.read(metaData.get(i)));
    }
    return new DataSetMessage.Fields(values);
  }

  private Body rawDelta(RawDataReader raw, List<FieldMetaData> metaData) throws Malformed {
    int count = rawFieldCount();
    List<DataSetMessage.Change> changes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parser.inField(i);
      int start = parser.position();
      int index = parser.read(new Uadp.RawFieldIndex(parser.stream()), Part.RAW_DATA).fieldIndex();
      if (index >= metaData.size()) {
        String reason = "it is %d, and the metadata has %d fields";
        throw parser.malformed(Part.RAW_DATA, "FieldIndex", start, reason, index, metaData.size());
      }
      changes.add(new DataSetMessage.Change(index, raw.read(metaData.get(index))));
    }
    return new DataSetMessage.Delta(changes);
  }

  private int rawFieldCount() throws Malformed {
    return parser.read(new Uadp.RawFieldCount(parser.stream()), Part.RAW_DATA).numFields();
  }
}

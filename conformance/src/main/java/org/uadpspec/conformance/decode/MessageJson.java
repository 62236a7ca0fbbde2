package org.uadpspec.conformance.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.wire.framing.Datagram;

/** Writes each NetworkMessage as one line of JSON. Its keys are a contract. */
public final class MessageJson {
  private final JsonGenerator json;
  private final ValueJson values;

  public MessageJson(Writer out) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .rootValueSeparator("")
            .streamWriteConstraints(
                StreamWriteConstraints.builder()
                    .maxNestingDepth(8 * ParseError.NESTING_LIMIT)
                    .build())
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();
    json = factory.createGenerator(out);
    values = new ValueJson(json);
  }

  /** {@code whole} is the message that this one completes, if it is a last chunk. */
  public void write(Message message, @Nullable Message whole) throws IOException {
    Datagram datagram = message.datagram();
    json.writeStartObject();
    json.writeNumberField("frame", datagram.frame());
    if (datagram.hasTime()) {
      json.writeStringField("time", Instant.EPOCH.plusNanos(datagram.time()).toString());
    }
    json.writeStringField("source", datagram.source().toString());
    json.writeStringField("destination", datagram.destination().toString());
    values.numberIf(message.isTruncated(), "missingBytes", datagram.missingBytes());
    values.publisherId(message.header().publisherId());
    if (message.decoded().headerComplete()) {
      header(message.header(), message.decoded().signature());
    }
    if (whole != null && message.decoded().message().payload() instanceof Payload.Chunk chunk) {
      chunk(chunk);
    }
    Decoded content = (whole == null ? message : whole).decoded();
    payload(content.message().payload());
    ParseError error = content.error();
    if (error != null) {
      json.writeObjectFieldStart("error");
      json.writeStringField("field", error.field());
      json.writeNumberField("offset", error.offset());
      json.writeStringField("reason", error.reason());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void header(NetworkMessageHeader header, Decoded.Signature signature) throws IOException {
    values.numberIf(header.version() != 1, "version", header.version());
    if (header.dataSetClassId() != null) {
      json.writeStringField("dataSetClassId", header.dataSetClassId().toString());
    }
    GroupHeader group = header.group();
    values.numberIf(group.has(GroupHeader.WRITER_GROUP_ID), "writerGroupId", group.writerGroupId());
    values.numberIf(group.has(GroupHeader.GROUP_VERSION), "groupVersion", group.groupVersion());
    values.numberIf(
        group.has(GroupHeader.NETWORK_MESSAGE_NUMBER),
        "networkMessageNumber",
        group.networkMessageNumber());
    values.numberIf(
        group.has(GroupHeader.SEQUENCE_NUMBER), "sequenceNumber", group.sequenceNumber());
    if (header.has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      numbers("dataSetWriterIds", header.dataSetWriterIds());
    }
    values.timeIf(header.has(NetworkMessageHeader.TIMESTAMP), "timestamp", header.timestamp());
    values.numberIf(
        header.has(NetworkMessageHeader.PICO_SECONDS), "picoSeconds", header.picoSeconds());
    if (header.has(NetworkMessageHeader.PROMOTED_FIELDS)) {
      values.list("promotedFields", header.promotedFields());
    }
    if (header.has(NetworkMessageHeader.SECURITY)) {
      SecurityHeader security = header.security();
      json.writeObjectFieldStart("security");
      json.writeBooleanField("signed", security.has(SecurityHeader.SIGNED));
      json.writeBooleanField("encrypted", security.has(SecurityHeader.ENCRYPTED));
      json.writeNumberField("tokenId", security.tokenId());
      json.writeStringField("nonce", security.nonce().toString());
      if (signature != Decoded.Signature.UNCHECKED) {
        json.writeBooleanField("signatureValid", signature == Decoded.Signature.VALID);
      }
      json.writeEndObject();
    }
  }

  private void payload(Payload payload) throws IOException {
    if (payload instanceof Payload.DataSets dataSets) {
      json.writeArrayFieldStart("dataSetMessages");
      for (DataSetMessage message : dataSets.messages()) {
        dataSetMessage(message);
      }
      json.writeEndArray();
    } else if (payload instanceof Payload.Chunk chunk) {
      chunk(chunk);
    } else if (payload instanceof Payload.Probe probe) {
      json.writeObjectFieldStart("probe");
      json.writeNumberField("probeType", probe.probeType());
      values.numberIf(probe.probeType() == 1, "informationType", probe.informationType());
      if (probe.dataSetWriterIds() != null) {
        numbers("dataSetWriterIds", probe.dataSetWriterIds().numbers());
      }
      json.writeEndObject();
    } else if (payload instanceof Payload.Announcement announcement) {
      announcement(announcement);
    } else if (payload instanceof Payload.Uncut uncut) {
      json.writeStringField("payload", uncut.bytes().toString());
    }
  }

  private void chunk(Payload.Chunk chunk) throws IOException {
    json.writeObjectFieldStart("chunk");
    json.writeNumberField("messageSequenceNumber", chunk.messageSequenceNumber());
    json.writeNumberField("offset", chunk.offset());
    json.writeNumberField("length", chunk.data().length());
    json.writeNumberField("totalSize", chunk.totalSize());
    json.writeEndObject();
  }

  private void announcement(Payload.Announcement announcement) throws IOException {
    json.writeObjectFieldStart("announcement");
    json.writeNumberField("announcementType", announcement.type());
    json.writeNumberField("sequenceNumber", announcement.sequenceNumber());
    if (announcement.content() instanceof Announced.MetaData metaData) {
      json.writeNumberField("dataSetWriterId", metaData.dataSetWriterId());
      json.writeStringField("name", metaData.name());
      json.writeNumberField("majorVersion", metaData.majorVersion());
      json.writeNumberField("minorVersion", metaData.minorVersion());
      json.writeArrayFieldStart("fields");
      for (Announced.Field field : metaData.fields()) {
        json.writeStartObject();
        json.writeStringField("name", field.name());
        json.writeStringField("type", BuiltInType.of(field.builtInType()).toString());
        json.writeNumberField("valueRank", field.valueRank());
        json.writeEndObject();
      }
      json.writeEndArray();
    } else if (announcement.content() instanceof Announced.WriterConfiguration configuration) {
      json.writeNumberField("writerGroupId", configuration.writerGroupId());
      json.writeNumberField("publishingInterval", configuration.publishingInterval());
      numbers("dataSetWriterIds", configuration.dataSetWriterIds());
    } else {
      json.writeStringField("bytes", announcement.body().toString());
    }
    json.writeEndObject();
  }

  private void dataSetMessage(DataSetMessage message) throws IOException {
    DataSetMessageHeader header = message.header();
    json.writeStartObject();
    json.writeNumberField("dataSetWriterId", message.dataSetWriterId());
    json.writeBooleanField("valid", header.valid());
    json.writeStringField("messageType", header.type().toString());
    json.writeStringField("fieldEncoding", header.encoding().toString());
    values.numberIf(
        header.has(DataSetMessageHeader.SEQUENCE_NUMBER),
        "sequenceNumber",
        header.sequenceNumber());
    values.timeIf(header.has(DataSetMessageHeader.TIMESTAMP), "timestamp", header.timestamp());
    values.numberIf(
        header.has(DataSetMessageHeader.PICO_SECONDS), "picoSeconds", header.picoSeconds());
    values.numberIf(header.has(DataSetMessageHeader.STATUS), "status", header.status());
    values.numberIf(
        header.has(DataSetMessageHeader.MAJOR_VERSION), "majorVersion", header.majorVersion());
    values.numberIf(
        header.has(DataSetMessageHeader.MINOR_VERSION), "minorVersion", header.minorVersion());
    if (message.statusBlock() != null) {
      statusBlock(message.statusBlock());
    }
    body(message.body());
    json.writeEndObject();
  }

  private void statusBlock(List<ReaderStatus> entries) throws IOException {
    json.writeArrayFieldStart("readerStates");
    for (ReaderStatus entry : entries) {
      json.writeStartObject();
      values.publisherId(entry.publisherId());
      values.numberIf(
          entry.has(ReaderStatus.WRITER_GROUP_ID), "writerGroupId", entry.writerGroupId());
      values.numberIf(
          entry.has(ReaderStatus.DATA_SET_WRITER_ID), "dataSetWriterId", entry.dataSetWriterId());
      json.writeNumberField("state", entry.opState());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void body(DataSetMessage.Body body) throws IOException {
    if (body instanceof DataSetMessage.Fields fields) {
      values.list("fields", fields.values());
    } else if (body instanceof DataSetMessage.Delta delta) {
      json.writeArrayFieldStart("fields");
      for (DataSetMessage.Change change : delta.changes()) {
        json.writeStartObject();
        json.writeNumberField("index", change.fieldIndex());
        values.keys(change.value());
        json.writeEndObject();
      }
      json.writeEndArray();
    } else if (body instanceof DataSetMessage.Action action) {
      json.writeNumberField("actionTargetId", action.targetId());
      json.writeNumberField("requestId", action.requestId());
      json.writeNumberField("actionState", action.state());
      body(action.fields());
    } else if (body instanceof DataSetMessage.Opaque opaque) {
      json.writeStringField("bytes", opaque.bytes().toString());
    }
  }

  private void numbers(String key, List<? extends Number> numbers) throws IOException {
    json.writeArrayFieldStart(key);
    for (Number number : numbers) {
      json.writeNumber(number.longValue());
    }
    json.writeEndArray();
  }
}

package org.uadpspec.conformance.decode;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.framing.Datagram;

/** Writes NetworkMessages for people: in short, or field by field beside the bytes. */
public final class MessageText {
  private static final int LONGEST_VALUE = 100;
  private static final int MOST_BYTES = 12;

  private MessageText() {}

  /** A line for the message, and one for each DataSetMessage and field. */
  public static List<String> summary(Message message, @Nullable Message whole) {
    List<String> lines = new ArrayList<>();
    lines.add(headline(message));
    payload(message.decoded(), lines);
    if (whole != null) {
      payload(whole.decoded(), lines);
    }
    return lines.stream().map(Printable::of).toList();
  }

  /** A line for each field: its offset, its bytes, its name and its number. */
  public static List<String> fields(Decoded decoded) {
    byte[] bytes = decoded.clearBytes().toArray();
    List<String> lines = new ArrayList<>();
    for (Field field : decoded.fields().fields()) {
      int shown = Math.min(field.length(), MOST_BYTES);
      String hex =
          HexFormat.ofDelimiter(" ").formatHex(bytes, field.offset(), field.offset() + shown);
      String number =
          field.number() == null || field.kind() == Field.Kind.FLAGS ? "" : " = " + field.number();
      lines.add(
          "%5d  %-39s %s%s"
              .formatted(
                  field.offset(),
                  hex + (shown < field.length() ? " ..." : ""),
                  field.path(),
                  number));
    }
    return lines;
  }

  private static String headline(Message message) {
    Datagram datagram = message.datagram();
    StringJoiner line = new StringJoiner("  ").add("frame " + datagram.frame());
    if (datagram.hasTime()) {
      line.add(Instant.EPOCH.plusNanos(datagram.time()).toString());
    }
    line.add(datagram.source() + " > " + datagram.destination()).add(message.origin());
    NetworkMessageHeader header = message.header();
    if (header.group().has(GroupHeader.SEQUENCE_NUMBER)) {
      line.add("#" + header.group().sequenceNumber());
    }
    if (header.security().has(SecurityHeader.SIGNED)) {
      line.add(
          switch (message.decoded().signature()) {
            case VALID -> "signature right";
            case INVALID -> "SIGNATURE WRONG";
            case UNCHECKED -> "signed";
          });
    }
    if (header.security().has(SecurityHeader.ENCRYPTED)) {
      line.add("encrypted");
    }
    return (message.isTruncated() ? line.add("cut short by the capture") : line).toString();
  }

  private static void payload(Decoded decoded, List<String> lines) {
    Payload payload = decoded.message().payload();
    if (payload instanceof Payload.DataSets dataSets) {
      dataSets.messages().forEach(message -> dataSetMessage(message, decoded.group(), lines));
    } else if (payload instanceof Payload.Chunk chunk) {
      lines.add(
          "  chunk of #%d: %d bytes at %d of %d"
              .formatted(
                  chunk.messageSequenceNumber(),
                  chunk.data().length(),
                  chunk.offset(),
                  chunk.totalSize()));
    } else if (payload instanceof Payload.Probe probe) {
      lines.add(
          "  probe for information type %d, writers %s"
              .formatted(probe.informationType(), ValueText.of(probe.dataSetWriterIds())));
    } else if (payload instanceof Payload.Announcement announcement) {
      lines.add(
          "  announcement #%d of type %d%s"
              .formatted(
                  announcement.sequenceNumber(),
                  announcement.type(),
                  describe(announcement.content())));
    } else if (payload instanceof Payload.Uncut uncut && decoded.headerComplete()) {
      lines.add("  payload " + shorten(uncut.bytes().toString()));
    }
    if (decoded.error() != null) {
      lines.add("  BROKEN " + decoded.error());
    }
  }

  private static String describe(@Nullable Announced content) {
    if (content instanceof Announced.MetaData metaData) {
      return ": writer %d has the fields %s"
          .formatted(
              metaData.dataSetWriterId(),
              shorten(metaData.fields().stream().map(Announced.Field::name).toList().toString()));
    }
    return content instanceof Announced.WriterConfiguration group
        ? ": group " + group.writerGroupId() + " has the writers " + group.listedWriterIds()
        : "";
  }

  private static void dataSetMessage(
      DataSetMessage message, @Nullable WriterGroup group, List<String> lines) {
    DataSetMessageHeader header = message.header();
    boolean heartbeat =
        header.type() == DataSetMessageType.KEY_FRAME
            && message.body() instanceof DataSetMessage.Empty;
    lines.add(
        "  writer "
            + message.dataSetWriterId()
            + "  "
            + (!header.valid()
                ? "not valid"
                : heartbeat ? "heartbeat" : header.type() + ", " + header.encoding())
            + (header.has(DataSetMessageHeader.SEQUENCE_NUMBER)
                ? "  #" + header.sequenceNumber()
                : "")
            + (header.status() == 0 ? "" : "  status 0x%04X".formatted(header.status())));
    for (ReaderStatus entry : requireNonNullElse(message.statusBlock(), List.<ReaderStatus>of())) {
      lines.add(
          "    reader of %s, group %s, writer %s: %s"
              .formatted(
                  requireNonNullElse(entry.publisherId(), "any"),
                  entry.has(ReaderStatus.WRITER_GROUP_ID) ? entry.writerGroupId() : "any",
                  entry.has(ReaderStatus.DATA_SET_WRITER_ID) ? entry.dataSetWriterId() : "any",
                  ReaderState.byCode(entry.opState())
                      .map(ReaderState::displayName)
                      .orElse("state " + entry.opState())));
    }
    DataSetWriter writer = group == null ? null : group.writer(message.dataSetWriterId());
    List<FieldMetaData> metaData =
        writer == null ? List.of() : requireNonNullElse(writer.fields(), List.of());
    List<Value> values = message.values();
    for (int i = 0; i < values.size(); i++) {
      int index =
          message.body() instanceof DataSetMessage.Delta delta
              ? delta.changes().get(i).fieldIndex()
              : i;
      Value bare = values.get(i).bare();
      lines.add(
          "    %s = %s (%s)"
              .formatted(
                  index < metaData.size() ? metaData.get(index).name() : "[" + index + "]",
                  shorten(ValueText.of(bare)),
                  bare == null ? BuiltInType.NULL : bare.type()));
    }
    if (message.body() instanceof DataSetMessage.Opaque opaque) {
      lines.add("    bytes " + shorten(opaque.bytes().toString()));
    }
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "...";
  }
}

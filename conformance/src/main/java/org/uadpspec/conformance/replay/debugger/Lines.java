package org.uadpspec.conformance.replay.debugger;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.StringJoiner;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.capture.Frame;

/** One line for a message, as lists and steps show it. */
final class Lines {
  private static final int LONGEST = 74;

  private Lines() {}

  static String cue(Cue cue, long firstTime, String marks, Decoder decoder) {
    String time =
        cue.hasTime() && firstTime != Frame.NO_TIME
            ? String.format(Locale.ROOT, "%.6f", (double) (cue.time() - firstTime) / 1e9)
            : "";
    String content =
        cue.datagram() == null
            ? "no UADP, " + cue.bytes().length + " bytes"
            : message(Message.of(cue.datagram(), decoder));
    return shortened(
        "%6s %10s  %s%s".formatted(cue.frame(), time, marks, content), LONGEST + marks.length());
  }

  private static String message(Message message) {
    NetworkMessageHeader header = message.header();
    GroupHeader group = header.group();
    StringJoiner line = new StringJoiner("  ");
    line.add(
        (header.publisherId() == null ? "-" : header.publisherId().valueText())
            + (group.has(GroupHeader.WRITER_GROUP_ID) ? "/" + group.writerGroupId() : "")
            + (group.has(GroupHeader.SEQUENCE_NUMBER) ? " #" + group.sequenceNumber() : ""));
    if (message.decoded().error() != null) {
      line.add("BROKEN");
    }
    for (DataSetMessage dataSet : message.dataSetMessages()) {
      DataSetMessageHeader own = dataSet.header();
      String number =
          own.has(DataSetMessageHeader.SEQUENCE_NUMBER) ? " #" + own.sequenceNumber() : "";
      line.add("writer " + dataSet.dataSetWriterId() + number + " " + content(dataSet));
    }
    if (message.dataSetMessages().isEmpty()) {
      line.add(kind(header) + message.datagram().payload().length + " bytes");
    }
    return line.toString();
  }

  private static String kind(NetworkMessageHeader header) {
    if (header.has(NetworkMessageHeader.CHUNK)) {
      return "chunk, ";
    }
    if (header.type() != NetworkMessageHeader.Type.DATA) {
      return header.type().name().toLowerCase(Locale.ROOT) + ", ";
    }
    return header.security().has(SecurityHeader.ENCRYPTED) ? "encrypted, " : "";
  }

  /** Its type and values. */
  static String content(DataSetMessage message) {
    if (!message.header().valid()) {
      return "not valid";
    }
    String values =
        message.values().stream().limit(LONGEST).map(ValueText::of).collect(joining(", "));
    return message.header().type() + (values.isEmpty() ? "" : ": " + values);
  }

  static String shortened(String text) {
    return shortened(text, LONGEST);
  }

  private static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest - 3) + "...";
  }
}

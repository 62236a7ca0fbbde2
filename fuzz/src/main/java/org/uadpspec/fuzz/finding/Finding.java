package org.uadpspec.fuzz.finding;

import java.util.List;
import java.util.zip.CRC32;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.wire.framing.Datagram;

/**
 * One fault, with the messages that show it.
 *
 * @param messages as they went out, to a device that had just started
 * @param differences how they depart from a good message, a line each
 */
public record Finding(
    Symptom symptom,
    Standing standing,
    int reader,
    List<Datagram> messages,
    List<String> differences) {

  /** How well the messages are known to cause the symptom. */
  public enum Standing {
    /** They, and nothing else, did on a device that had just started. */
    REPRODUCED("reproduced"),
    /** They did on a device that had taken good messages first. */
    REPRODUCED_WHEN_RUNNING("reproduced on a running device"),
    /** They are the last that were sent before it. */
    UNCONFIRMED("not reproduced");

    private final String words;

    Standing(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** The name of its file, without a suffix. It is the same for the same messages. */
  public String name() {
    CRC32 sum = new CRC32();
    messages.forEach(message -> sum.update(message.payload()));
    return "%s-%08x".formatted(symptom.kind(), sum.getValue());
  }

  public String size() {
    int bytes = messages.stream().mapToInt(message -> message.payload().length).sum();
    return messages.size()
        + (messages.size() == 1 ? " message, " : " messages, ")
        + bytes
        + " bytes";
  }
}

package org.uadpspec.conformance.replay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;

/**
 * What a replay did. Times are in nanoseconds.
 *
 * @param empty whether the capture had nothing to send
 * @param duration from the first send to the last
 * @param lateness null if there was no schedule
 * @param refused how many sends met a closed port, at least
 */
public record Outcome(
    boolean empty,
    long sent,
    long bytes,
    long loops,
    long duration,
    @Nullable Lateness lateness,
    long refused,
    List<Trouble> troubles,
    List<String> notes) {

  private static final int ENOUGH_FOR_A_RATE = 100;

  /** How long after their time the messages left. */
  public record Lateness(long median, long percentile99, long worst, long last) {}

  /** Something that happened to one message or more in place of what was asked. */
  public record Trouble(String what, long count, long firstFrame) {
    @Override
    public String toString() {
      return count == 1
          ? "frame " + firstFrame + " was " + what
          : "frame " + firstFrame + " and " + (count - 1) + " more were each " + what;
    }
  }

  /** Whether there was something to send, and all of it went out as asked and was not refused. */
  public boolean isComplete() {
    return !empty && refused == 0 && troubles.isEmpty();
  }

  /** What was sent and how late; {@code unit} is what was counted. */
  public List<String> summary(String unit, String target) {
    List<String> lines = new ArrayList<>();
    notes.forEach(note -> lines.add("note: " + note));
    lines.add(
        "sent %s %s%s (%s bytes) to %s in %s%s"
            .formatted(
                sent,
                unit,
                sent == 1 ? "" : "s",
                bytes,
                target,
                Durations.format(duration),
                loops > 1 ? ", in " + loops + " loops" : ""));
    if (lateness != null) {
      lines.add(
          "late by: median %s, 99%% within %s, worst %s, last %s"
              .formatted(
                  Durations.format(lateness.median()),
                  Durations.format(lateness.percentile99()),
                  Durations.format(lateness.worst()),
                  Durations.format(lateness.last())));
    } else if (duration > 0 && sent >= ENOUGH_FOR_A_RATE) {
      lines.add("rate: " + Math.round(1e9 * (double) (sent - 1) / (double) duration) + " a second");
    }
    return lines;
  }

  /** What went wrong, a line each. */
  public List<String> complaints(String target) {
    List<String> lines = new ArrayList<>(troubles.stream().map(Trouble::toString).toList());
    if (refused > 0) {
      lines.add(
          "%s refused %s of the %s messages: nothing listens on that port"
              .formatted(target, refused, sent));
    }
    return lines;
  }
}

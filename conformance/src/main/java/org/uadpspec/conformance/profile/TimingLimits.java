package org.uadpspec.conformance.profile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the timing command holds a device to, beyond tolerance and jitter. Null is not judged.
 *
 * @param outliers the share of gaps that may exceed the jitter
 * @param drift the share by which the mean period may differ from the interval
 * @param toleratedLosses how many cycles in a row may be lost
 * @param roundTrip the longest time from a message to its echo, in nanoseconds
 */
public record TimingLimits(
    double outliers,
    @Nullable Double drift,
    @Nullable Integer toleratedLosses,
    @Nullable Long roundTrip,
    @Nullable Gate gate) {

  public static final TimingLimits DEFAULT = new TimingLimits(0.1, null, null, null, null);

  /**
   * The window of an IEEE 802.1Qbv schedule in which the device may send, in nanoseconds.
   *
   * @param cycle null if it is the publishing interval
   * @param open when in the cycle the gate opens
   * @param priority the PCP of the queue behind the gate
   */
  public record Gate(@Nullable Long cycle, long open, long length, @Nullable Integer priority) {}

  static TimingLimits read(Section timing) {
    return new TimingLimits(
        timing.get("outliers", e -> e.parsed(Timing::parseShare), DEFAULT.outliers()),
        timing.get("drift", e -> e.parsed(TimingLimits::parseDrift)),
        timing.get("toleratedLosses", Entry::count),
        timing.get("roundTrip", Entry::positiveDuration),
        timing.get("gate", TimingLimits::gate));
  }

  private static double parseDrift(String text) {
    Matcher drift = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?)\\h*(ppm|%)").matcher(text);
    if (!drift.matches()) {
      throw new IllegalArgumentException("'" + text + "' is no drift such as 100ppm or 0.1%");
    }
    return Double.parseDouble(drift.group(1)) / (drift.group(2).equals("%") ? 1e2 : 1e6);
  }

  private static Gate gate(Entry entry) {
    Section keys = entry.section("cycle", "open", "length", "priority");
    Long cycle = keys.get("cycle", Entry::positiveDuration);
    long length = keys.require("length").positiveDuration();
    if (cycle != null && length > cycle) {
      throw keys.require("length").error("the gate cannot be open for longer than its cycle");
    }
    return new Gate(
        cycle,
        keys.get("open", Entry::duration, 0L),
        length,
        keys.get("priority", e -> (int) e.unsigned(3)));
  }
}

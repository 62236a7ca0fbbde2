package org.uadpspec.fuzz.session;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;

/** What the device publishes: whether it goes on, counts on, and keeps to the rules. */
final class Pulse {
  private static final long LEAST_SILENCE = 750 * Durations.MILLISECOND;
  private static final int SILENT_CYCLES = 10;

  /** A step beyond this, to one of the first few numbers, is a new start. */
  private static final int LONGEST_STEP = 64;

  private static final int FIRST_NUMBERS = 3;

  private static final int MOST_SHAPES = 4096;

  /**
   * Rules that a flood breaks in a sound device, as they are about time, about an exchange of which
   * we keep no account, or about values that it merely passes on.
   */
  private static final Pattern UNFAIR =
      Pattern.compile(
          "(time|keepalive|keyframe|disc|mon|enc|udp|action|delta)-.*|seq-start-zero|key-field-types");

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Set<Integer> shapes = new HashSet<>();
  private final Set<Requirement> ignored = EnumSet.noneOf(Requirement.class);
  private long cycle;
  private boolean armed;
  private long lastHeard;
  private long heard;
  private long longestGap;
  private boolean news;
  private @Nullable Symptom seen;

  Pulse(Profile profile, Findings rules) {
    cycle = cycleOf(profile);
    rules.listen(this::broken);
  }

  /** The longest that the profile lets the device be silent; 0 if it may be for ever. */
  private static long cycleOf(Profile profile) {
    // A monitored writer may be silent in Error.
    return profile.writerGroups().stream()
        .filter(group -> profile.transport().publishes() != null)
        .flatMapToLong(
            group ->
                group.writers().stream()
                    .filter(writer -> !writer.isAcyclic() && !writer.monitored())
                    .mapToLong(
                        writer ->
                            requireNonNullElse(group.publishingInterval(), 0L)
                                * requireNonNullElse(writer.keyFrameCount(), 1)))
        .filter(time -> time > 0)
        .min()
        .orElse(0);
  }

  private void broken(Requirement requirement, Verdict verdict, Supplier<Evidence> evidence) {
    if (!armed) {
      // What it does wrong by itself is for `test` to report.
      ignored.add(requirement);
    } else if (seen == null
        && verdict == Verdict.FAIL
        && !ignored.contains(requirement)
        && !UNFAIR.matcher(requirement.id()).matches()) {
      seen =
          Symptom.of(
              Symptom.Kind.CORRUPT,
              requirement,
              "it published a message of which we " + evidence.get().message());
    }
  }

  void accept(Message message) {
    long time = message.datagram().time();
    longestGap = heard++ == 0 ? 0 : Math.max(longestGap, time - lastHeard);
    lastHeard = time;
    GroupHeader group = message.header().group();
    if (group.has(GroupHeader.SEQUENCE_NUMBER) && group.has(GroupHeader.WRITER_GROUP_ID)) {
      count(~group.writerGroupId(), group.sequenceNumber());
    }
    for (DataSetMessage dataSet : message.dataSetMessages()) {
      DataSetMessageHeader header = dataSet.header();
      if (header.has(DataSetMessageHeader.SEQUENCE_NUMBER) && header.valid()) {
        count(dataSet.dataSetWriterId(), header.sequenceNumber());
      }
      news |=
          shapes.size() < MOST_SHAPES
              && shapes.add(
                  Objects.hash(
                      dataSet.dataSetWriterId(),
                      header.flags(),
                      header.status(),
                      dataSet.statusBlock()));
    }
  }

  private void count(int stream, int number) {
    Integer last = numbers.put(stream, number);
    if (armed
        && last != null
        && number < FIRST_NUMBERS
        && ((number - last) & 0xffff) > LONGEST_STEP) {
      seen =
          Symptom.of(
              Symptom.Kind.RESTART, "its sequence number went from " + last + " to " + number);
    }
  }

  /** The device is being started, and nothing that it does counts until {@link #arm}. */
  void reset() {
    armed = false;
    heard = 0;
    numbers.clear();
    seen = null;
  }

  void arm(long now) {
    armed = true;
    longestGap = 0;
    lastHeard = Math.max(lastHeard, now);
  }

  /** Goes by the gaps that were heard, if they are longer than the profile says. */
  void calibrate() {
    cycle = cycle == 0 || heard < 2 ? 0 : Math.max(cycle, longestGap / 4);
  }

  /** Stops judging what the device has shown without any provocation. */
  void distrust(Symptom symptom) {
    if (symptom.kind() == Symptom.Kind.CORRUPT) {
      ignored.add(symptom.requirement());
    } else if (symptom.kind() == Symptom.Kind.HANG) {
      cycle = silenceLimit() / SILENT_CYCLES * 2;
    }
  }

  boolean isSteady() {
    return cycle > 0;
  }

  long cycle() {
    return cycle;
  }

  long heard() {
    return heard;
  }

  long lastHeard() {
    return lastHeard;
  }

  long silenceLimit() {
    return Math.max(LEAST_SILENCE, SILENT_CYCLES * cycle);
  }

  /** Whether it has published in a new way since this was last asked. */
  boolean takeNews() {
    boolean was = news;
    news = false;
    return was;
  }

  @Nullable Symptom symptom(long now, long limit) {
    long silence = Math.max(longestGap, now - lastHeard);
    if (seen == null && armed && isSteady() && silence > limit) {
      return Symptom.of(
          Symptom.Kind.HANG, "it published nothing for more than " + Durations.format(limit));
    }
    return seen;
  }
}

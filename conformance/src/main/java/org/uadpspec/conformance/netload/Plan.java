package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.wire.load.Load;
import org.uadpspec.wire.load.Pace;

/**
 * What a run is to send, and for how long.
 *
 * @param scenarios those of the class that were chosen
 * @param time the nanoseconds that they share; null for the lengths of a full run
 * @param linkSpeed in bits a second; null for 100 Mbit/s, and overload at top speed where no wire
 *     sets a limit
 */
public record Plan(
    LoadClass loadClass, List<Scenario> scenarios, @Nullable Long time, @Nullable Long linkSpeed) {
  private static final long USUAL_SPEED = 100_000_000;
  private static final long USUAL_CYCLE = 20 * MILLISECOND;

  /** Frames that come this seldom are single cases, each of which is to be sent. */
  private static final long SELDOM = 100 * MILLISECOND;

  /** After this many messages of the exchange, a number that was old would look new. */
  private static final long NUMBERS_STAY_OLD = 40_000;

  /** The link's bits a second. */
  double speed() {
    return (double) requireNonNullElse(linkSpeed, USUAL_SPEED);
  }

  Pace pace(Rate rate, boolean hasWireSpeed) {
    if (rate instanceof Rate.Spaced spaced) {
      return new Pace.Spaced(spaced.gap(), spaced.pause());
    }
    double share = ((Rate.Share) rate).share();
    return share == 1 && loadClass.overload() && !hasWireSpeed && linkSpeed == null
        ? new Pace.Unlimited()
        : new Pace.Even(share * speed());
  }

  private static LongStream intervals(Stream<WriterGroup> groups) {
    return groups
        .map(WriterGroup::publishingInterval)
        .filter(Objects::nonNull)
        .mapToLong(Long::longValue);
  }

  /** The device's shortest publishing cycle, or that of its slowest reader if that is longer. */
  private static long cycle(Profile profile) {
    return Math.max(
        intervals(profile.writerGroups().stream()).min().orElse(USUAL_CYCLE),
        intervals(profile.readers().stream().map(DataSetReader::group)).max().orElse(0));
  }

  /** Long enough for a device that stops at once to be seen to outlast its watchdog. */
  static long shortestLength(Profile profile) {
    long cycle = cycle(profile);
    return Math.max(
        50 * MILLISECOND, 2 * requireNonNullElse(profile.netload().watchdog(), 3 * cycle) + cycle);
  }

  long baseline(Profile profile) {
    return Math.max(
        2 * shortestLength(profile), time == null ? 10 * SECOND : Math.min(10 * SECOND, time / 10));
  }

  /** Shares the time among the scenarios that can run, each of which has its {@link #need}. */
  Map<Scenario, Long> lengths(Profile profile, Map<Scenario, Long> needs) {
    Map<Scenario, Long> lengths = new LinkedHashMap<>();
    // After each scenario it takes a round trip or two to see that the device is still there.
    long left = time == null ? 0 : time - baseline(profile) - needs.size() * 2L * cycle(profile);
    long weights = needs.keySet().stream().mapToLong(Scenario::weight).sum();
    List<Scenario> neediestFirst = new ArrayList<>(needs.keySet());
    ToLongFunction<Scenario> least = scenario -> requireNonNull(needs.get(scenario));
    neediestFirst.sort(
        Comparator.comparingLong(scenario -> -least.applyAsLong(scenario) / scenario.weight()));
    for (Scenario scenario : neediestFirst) {
      long share =
          time == null
              ? loadClass.full() / loadClass.scenarios().size()
              : left / weights * scenario.weight();
      long length = Math.max(least.applyAsLong(scenario), share);
      left -= length;
      weights -= scenario.weight();
      lengths.put(scenario, length);
    }
    return lengths;
  }

  /** The least time in which a load shows anything. */
  static long need(Profile profile, Load load) {
    boolean cases =
        load.pace() instanceof Pace.Spaced spaced
            && spaced.gap() >= SELDOM
            && load.packets().size() <= 16;
    return Math.max(shortestLength(profile), cases ? (long) load.round() : 0);
  }

  /** For how long a load can go on before its packets must be built anew. */
  static long longestLength(Profile profile, Scenario scenario) {
    return scenario.isPubSub() && !profile.readers().isEmpty()
        ? NUMBERS_STAY_OLD
            / profile.readers().size()
            * Math.min(
                SECOND,
                intervals(profile.readers().stream().map(DataSetReader::group))
                    .min()
                    .orElse(USUAL_CYCLE))
        : Long.MAX_VALUE;
  }
}

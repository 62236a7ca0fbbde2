package org.uadpspec.conformance.timing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Entry;
import org.uadpspec.conformance.profile.Section;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.conformance.verdict.Exhibit;

/** The traffic classes and real-time classes that a cycle is compared with. */
public final class TimingClasses {
  private static final String KIND = "list of timing classes";

  private record Traffic(String name, long cycle, int frameSize, int toleratedLosses) {}

  private record RealTime(String name, long deliveryTime, @Nullable Long jitter) {}

  private final List<Traffic> traffic;
  private final List<RealTime> realTime;

  private TimingClasses(Entry root) {
    Section keys = root.section("trafficClasses", "realTimeClasses");
    traffic = keys.list("trafficClasses", TimingClasses::traffic);
    realTime = keys.list("realTimeClasses", TimingClasses::realTime);
  }

  /** The classes of this file, or with null those that come with the program. */
  public static TimingClasses read(@Nullable Path file) {
    return new TimingClasses(
        file == null ? YamlFile.bundled("timing/classes.yaml", KIND) : YamlFile.read(file, KIND));
  }

  private static Traffic traffic(Entry entry) {
    Section keys = entry.section("name", "cycle", "frameSize", "toleratedLosses");
    return new Traffic(
        keys.require("name").text(),
        keys.require("cycle").positiveDuration(),
        keys.require("frameSize").count(),
        keys.require("toleratedLosses").count());
  }

  private static RealTime realTime(Entry entry) {
    Section keys = entry.section("name", "deliveryTime", "jitter");
    return new RealTime(
        keys.require("name").text(),
        keys.require("deliveryTime").positiveDuration(),
        keys.get("jitter", Entry::positiveDuration));
  }

  /** For each class, whether these cycles meet it, and if not, why. */
  Exhibit compare(String name, Cycles cycles, int largestFrame, Limits limits) {
    List<Exhibit.Grid.Row> rows = new ArrayList<>();
    traffic.forEach(
        c ->
            rows.add(
                new Exhibit.Grid.Row(c.name(), List.of(), grade(c, cycles, largestFrame, limits))));
    realTime.forEach(
        c ->
            rows.add(
                new Exhibit.Grid.Row(
                    c.name(), List.of(), grade(c, cycles, limits.noise().floor()))));
    return new Exhibit.Grid("Classes: " + name, rows);
  }

  private static String grade(Traffic wanted, Cycles cycles, int largestFrame, Limits limits) {
    if (cycles.period() > (double) wanted.cycle() * (1 + limits.profile().timing().tolerance())) {
      return "not met: the period is above " + Durations.format(wanted.cycle());
    }
    if (largestFrame > wanted.frameSize()) {
      return "not met: a frame of " + largestFrame + " bytes is above " + wanted.frameSize();
    }
    if (2 * limits.noise().floor() > cycles.typical()) {
      return tooFine(limits.noise().floor());
    }
    if (!cycles.isSteady()) {
      return "cannot tell: its writers need not send in every cycle";
    }
    return cycles.losses.getMaxValue() > wanted.toleratedLosses()
        ? "not met: " + cycles.losses.getMaxValue() + " cycles in a row were lost"
        : "met";
  }

  private static String grade(RealTime wanted, Cycles cycles, long floor) {
    if (cycles.longestGap() - floor >= wanted.deliveryTime()) {
      return "not met: a gap of " + Durations.format(cycles.longestGap());
    }
    Long jitter = wanted.jitter();
    if (jitter != null && cycles.worstError() - floor >= jitter) {
      return "not met: jitter of " + Durations.format(cycles.worstError());
    }
    return cycles.longestGap() + floor < wanted.deliveryTime()
            && (jitter == null || cycles.worstError() + floor < jitter)
        ? "met"
        : tooFine(floor);
  }

  private static String tooFine(long floor) {
    return "cannot tell, with a noise floor of " + Durations.format(floor);
  }
}

package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.netload.frames.PubSubMessages;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Headers;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.load.Load;
import org.uadpspec.wire.load.Pace;

/** Tells what a run would send, and sends nothing. */
public final class DryRun {
  /** A capture holds this much of each scenario at most, since a full one would take gigabytes. */
  private static final int MOST_FRAMES = 2000;

  private static final String FORMAT = "%-30s %-8s %9s %10s %10s %9s";

  private DryRun() {}

  /**
   * Lists the scenarios, a line at a time.
   *
   * @param capture takes the first frames of each, at the times at which they would leave
   */
  public static void list(
      Plan plan, Wiring wiring, @Nullable PcapngWriter capture, Consumer<String> out)
      throws IOException {
    Profile profile = wiring.profile();
    Loads loads = new Loads(plan, wiring, null, wiring.whyNoFrames());
    long time = Clock.system().now();
    PubSubMessages uadp = new PubSubMessages(profile, 0, time);
    Map<Scenario, Long> runnable = new LinkedHashMap<>();
    Map<Scenario, String> skipped = new HashMap<>();
    for (Scenario scenario : plan.scenarios()) {
      try {
        runnable.put(scenario, Plan.need(profile, loads.build(scenario, uadp).load()));
      } catch (CaseEnded.Skipped e) {
        skipped.put(scenario, e.reason());
      }
    }
    Map<Scenario, Long> lengths = plan.lengths(profile, runnable);
    out.accept(FORMAT.formatted("scenario", "as", "time", "load", "frames/s", "bytes"));
    for (Scenario scenario : plan.scenarios()) {
      if (skipped.containsKey(scenario)) {
        out.accept("%-30s skip: %s".formatted(scenario.name(), skipped.get(scenario)));
        continue;
      }
      // Built again, since all loads at once may not fit the heap.
      Loads.Built one = loads.build(scenario, uadp);
      long length = requireNonNull(lengths.get(scenario));
      out.accept(line(scenario, one, length, plan));
      if (capture != null) {
        write(scenario, one, loads, plan, time, length, capture);
      }
      time += length;
    }
    long total = lengths.values().stream().mapToLong(Long::longValue).sum();
    out.accept(
        "%d of %d scenarios would go to %s, with %s of load. Nothing was sent."
            .formatted(
                runnable.size(),
                plan.loadClass().scenarios().size(),
                wiring.target(),
                Durations.format(total)));
  }

  private static String line(Scenario scenario, Loads.Built built, long length, Plan plan) {
    Load load = built.load();
    boolean unlimited = load.pace() instanceof Pace.Unlimited;
    IntSummaryStatistics sizes =
        load.packets().stream()
            .mapToInt(packet -> Math.max(Headers.MIN_FRAME_LENGTH, packet.length + load.headers()))
            .summaryStatistics();
    return FORMAT.formatted(
        scenario.name(),
        built.socket() == null ? "frames" : "UDP",
        Durations.format(length),
        unlimited
            ? "top speed"
            : String.format(Locale.ROOT, "%.3f %%", 100 * load.bitsPerSecond() / plan.speed()),
        unlimited ? "-" : String.format(Locale.ROOT, "%.1f", load.framesPerSecond()),
        sizes.getMin() + (sizes.getMax() > sizes.getMin() ? "-" + sizes.getMax() : ""));
  }

  private static void write(
      Scenario scenario,
      Loads.Built built,
      Loads loads,
      Plan plan,
      long start,
      long length,
      PcapngWriter capture)
      throws IOException {
    Load load = built.load();
    Load paced =
        load.pace() instanceof Pace.Unlimited
            ? new Load(load.packets(), load.headers(), new Pace.Even(plan.speed()))
            : load;
    double offset = 0;
    for (int i = 0; i < MOST_FRAMES && offset < (double) length; i++) {
      int index = i % load.packets().size();
      byte[] packet = load.packets().get(index);
      byte[] frame = built.socket() == null ? packet : loads.frame(built.socket(), packet);
      capture.write(start + (long) offset, frame, Frame.Direction.OUTBOUND, scenario.name());
      offset += paced.gapAfter(index);
    }
  }
}

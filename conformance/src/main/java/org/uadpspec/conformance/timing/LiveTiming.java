package org.uadpspec.conformance.timing;

import static java.util.stream.Collectors.joining;
import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_LOSSES;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.wire.link.TimestampSource;

/** Measures the timing of a live device, while it keeps the exchange with it going. */
public final class LiveTiming {
  private static final List<Integer> FRAME_SIZES = List.of(250, 400, 800, 1200, 1500);

  private final Profile profile;
  private final Bench bench;
  private final CyclicExchange exchange;
  private final Meter meter;
  private final Findings findings;

  private LiveTiming(Profile profile, Rig rig, TimingOptions options) {
    this.profile = profile;
    // What the passive rules find is the test command's to report.
    this.bench = new Bench(profile, rig, new Findings(profile.edition()), 1);
    this.exchange = new CyclicExchange(bench);
    this.meter = new Meter(profile, options.csv());
    this.findings = new Findings(profile.edition());
  }

  /** Starts the device if the rig can, and measures for {@code time}. The caller closes the rig. */
  public static Report run(Profile profile, Rig rig, long time, TimingOptions options) {
    return new LiveTiming(profile, rig, options).run(time, options);
  }

  private Report run(long time, TimingOptions options) {
    TimestampSource source = bench.link().timestampSource();
    long floor = source == TimestampSource.SIMULATED ? 0 : Noise.measureFloor();
    String obstacle = null;
    boolean interrupted = false;
    try {
      bench.device().start();
      obstacle = exchange.open();
      if (obstacle == null) {
        measure(time);
      }
    } catch (CaseEnded.Interrupted e) {
      interrupted = true;
    }
    if (obstacle == null) {
      if (source == TimestampSource.APPLICATION) {
        floor = Math.max(floor, exchange.lateness().getValueAtPercentile(99));
      }
      Noise noise =
          new Noise(
              describe(source),
              Math.max(floor, options.noiseFloor()),
              exchange.lateness(),
              bench.link().dropped());
      obstacle = meter.judge(noise, options.classes(), findings);
      findings.exhibit(
          Exhibit.Histogram.of("The tester's own lateness", Unit.NANOSECONDS, exchange.lateness()));
    }
    Report report =
        findings.report(
            profile.name(),
            profile.transport().address(),
            meter.counts(bench.frames()),
            findings.resultsOf("timing", options.selection()),
            obstacle);
    return interrupted ? report.asInterrupted() : report;
  }

  private static String describe(TimestampSource source) {
    return switch (source) {
      case KERNEL -> "the kernel";
      case APPLICATION -> "the tester itself";
      case SIMULATED -> "a virtual clock";
    };
  }

  private void measure(long time) {
    List<Feed> echoed = exchange.feeds().stream().filter(Feed::hasEcho).toList();
    Map<Integer, LongFunction<Stimulus>> shapes =
        echoed.isEmpty() ? Map.of() : shapes(echoed.get(0));
    echoed.forEach(feed -> record(feed, sample -> Feed.plain()));
    exchange.wander();
    exchange.resume();
    exchange.lateness().reset();
    bench.begin("timing");
    bench.listen(meter::accept);
    long end = bench.now() + time;
    // The usual size comes last, and takes what the others leave.
    for (Map.Entry<Integer, LongFunction<Stimulus>> shape : shapes.entrySet()) {
      Feed feed = echoed.get(0);
      record(feed, shape.getValue());
      if (exchange.keep(time / (shapes.size() + 1), () -> hasEnded() || isIgnored(feed))) {
        findings.note("Frames of " + shape.getKey() + " bytes got no echo in time.");
      }
      record(feed, sample -> Feed.plain());
    }
    exchange.keep(end - bench.now(), this::hasEnded);
    judgeEnd(time);
  }

  private Map<Integer, LongFunction<Stimulus>> shapes(Feed feed) {
    Map<Integer, LongFunction<Stimulus>> shapes = new TreeMap<>();
    for (int size : FRAME_SIZES) {
      LongFunction<Stimulus> shape = FrameSizes.shape(feed, size);
      if (shape != null) {
        shapes.put(size, shape);
      }
    }
    if (shapes.size() < FRAME_SIZES.size()) {
      findings.note(
          "The profile allows no frames of "
              + FRAME_SIZES.stream()
                  .filter(size -> !shapes.containsKey(size))
                  .map(String::valueOf)
                  .collect(joining(", "))
              + " bytes: they need a string or array field that can grow, or maxDataSetMessages of 2.");
    }
    return shapes;
  }

  private void record(Feed feed, LongFunction<Stimulus> shape) {
    int size = FrameSizes.of(feed, shape.apply(1));
    feed.shape(shape);
    feed.listen(
        (first, echo) ->
            meter.roundTrips().add(feed.reader().reader().name(), size, first.time(), echo));
  }

  private boolean isIgnored(Feed feed) {
    Sent first = feed.unanswered();
    return first != null
        && exchange.horizon() - first.time() > 5 * feed.reader().contact().responseTime();
  }

  private boolean hasEnded() {
    return bench.control().exit() != null;
  }

  /** Gaps are measured between messages, so a device that has stopped would show none. */
  private void judgeEnd(long time) {
    DeviceControl.Exit exit = bench.control().exit();
    long patience = Math.max(Math.max(SECOND, 10 * meter.shortestSteadyPeriod()), time / 10);
    boolean silent =
        meter.shortestSteadyPeriod() > 0 && !bench.hasHeardSince(exchange.horizon() - patience);
    if (exit != null && exit.code() == 0) {
      findings.note("The process ended by itself, and was judged on what it had sent.");
    } else if (exit != null || silent) {
      findings.fail(
          TIMING_LOSSES,
          () ->
              Evidence.of(
                  bench.frames(),
                  profile.name(),
                  "publishing until the end of the run",
                  exit == null
                      ? "silence for more than " + Durations.format(patience)
                      : "the process ended with " + exit));
    }
  }
}

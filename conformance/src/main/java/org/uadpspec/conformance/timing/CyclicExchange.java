package org.uadpspec.conformance.timing;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.monitoring.Scene;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.link.TimestampSource;

/** Keeps the cyclic exchange with a device going, and measures how late the tester is at it. */
public final class CyclicExchange {
  /** How often the tester looks at the clock at least, so that no stall of its own goes unseen. */
  private static final long HEARTBEAT = 2 * MILLISECOND;

  /** A message is built this much ahead, so that the time which that takes is no jitter. */
  private static final long LEAD = 20 * Durations.MICROSECOND;

  private static final int MONITORING_TRIES = 3;

  private final Bench bench;
  private final long lead;
  private final List<Feed> feeds;
  private final Histogram lateness = new Histogram(3);
  private long worstLateness;
  private long horizon;
  private boolean uneven;

  public CyclicExchange(Bench bench) {
    this.bench = bench;
    this.lead = bench.link().timestampSource() == TimestampSource.SIMULATED ? 0 : LEAD;
    this.feeds = bench.subscribers().stream().map(Feed::new).toList();
  }

  public List<Feed> feeds() {
    return feeds;
  }

  /** The known-good exchange with a device that has been started. Null if it held, else why not. */
  public @Nullable String open() {
    bench.begin("the known-good exchange");
    long start = bench.now();
    String serverTrouble = bench.device().awaitServer();
    if (serverTrouble != null) {
      return "The known-good exchange did not hold, as " + serverTrouble + ".";
    }
    for (Subscriber reader : bench.subscribers()) {
      if (reader.showsValues() && !reader.contact().establish()) {
        return "The known-good exchange did not hold.\n" + Diagnosis.ofReader(reader);
      }
    }
    resume();
    String trouble = startMonitoring();
    if (trouble != null) {
      return "The monitored exchange did not start: " + trouble + ".";
    }
    Profile profile = bench.profile();
    boolean witnessed = bench.subscribers().stream().anyMatch(Subscriber::showsValues);
    if (profile.transport().publishes() != null && (profile.publisher() != null || !witnessed)) {
      keep(
          profile.control().startupTime(),
          () -> bench.hasHeardSince(start) || bench.control().exit() != null);
      if (!bench.hasHeardSince(start)) {
        return Diagnosis.ofPublisher(bench);
      }
    }
    return null;
  }

  /** Leads a monitored device to Producing, and takes the cycle over in the same phase. */
  private @Nullable String startMonitoring() {
    Scene scene = Scene.attach(bench);
    if (scene == null) {
      return null;
    }
    scene.steering().withoutJudging();
    String trouble = "";
    for (int tries = 0; trouble != null && tries < MONITORING_TRIES; tries++) {
      try {
        trouble = scene.steering().establish();
        if (trouble == null) {
          scene.steering().producing();
        }
      } catch (CaseEnded.Failed | CaseEnded.Disturbed | CaseEnded.Skipped ended) {
        trouble = ended.reason();
      }
    }
    Map<Subscriber, UnaryOperator<Stimulus>> reporters = scene.handOver();
    for (Feed feed : feeds) {
      UnaryOperator<Stimulus> reporter = reporters.get(feed.reader());
      if (reporter != null && trouble == null) {
        feed.reporter = reporter;
        feed.due = scene.due();
      }
    }
    resume();
    return trouble;
  }

  /** Takes up the cycle from now on, after the bench has done something else. */
  public void resume() {
    horizon = bench.now();
    for (Feed feed : feeds) {
      feed.forget();
      // A monitoring reader counts on one message in each of its own cycles.
      feed.due = feed.reader().reader().isMonitoring() ? feed.due : horizon;
    }
  }

  /** Lets messages that have an echo wander, so that they meet the device's cycle in all phases. */
  void wander() {
    uneven = true;
  }

  /** Keeps the exchange going for this long, and tells whether {@code done} ended it sooner. */
  public boolean keep(long nanos, BooleanSupplier done) {
    long end = bench.now() + nanos;
    while (!done.getAsBoolean()) {
      long now = bench.now();
      if (now >= end) {
        return false;
      }
      long until = Math.min(end, now + HEARTBEAT);
      for (Feed feed : feeds) {
        if (now >= feed.due - lead) {
          feed.send();
          feed.due = after(feed, now);
        }
        until = Math.min(until, feed.due - lead);
      }
      bench.idle(until - bench.now());
      feeds.forEach(Feed::look);
      // Counted from the last horizon, so that a stall between two waits shows as well.
      long late = Math.max(0, bench.now() - until) + Math.max(0, now - horizon - HEARTBEAT);
      late = Math.min(late, bench.now() - horizon);
      lateness.recordValueWithExpectedInterval(late, HEARTBEAT);
      worstLateness = Math.max(worstLateness, late);
      horizon = until;
    }
    return true;
  }

  /** Cycles that a stall has swallowed are left out. */
  private long after(Feed feed, long now) {
    long interval = feed.reader().interval();
    long next = feed.due + ((now - feed.due) / interval + 1) * interval;
    return uneven && feed.reader().showsValues()
        ? next + bench.random().nextLong(-interval / 4, interval / 4 + 1)
        : next;
  }

  /** All that arrived before this time has been looked at. */
  public long horizon() {
    return horizon;
  }

  /** The tester's worst lateness since this was last asked. */
  public long takeWorstLateness() {
    long worst = worstLateness;
    worstLateness = 0;
    return worst;
  }

  /** How late the tester was at each of its wake-ups. */
  public Histogram lateness() {
    return lateness;
  }
}

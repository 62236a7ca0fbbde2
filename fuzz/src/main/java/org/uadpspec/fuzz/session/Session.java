package org.uadpspec.fuzz.session;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Clock;

/** A device as the fuzzer holds it: to start afresh, to send to, and to examine. */
public final class Session {
  private static final long UNSEEN_START = Durations.SECOND;
  private static final long LEAST_SETTLING = 20 * Durations.MILLISECOND;
  private static final long LONGEST_DWELL = 100 * Durations.MILLISECOND;
  private static final long POLLING = 5 * Durations.MILLISECOND;

  private final Bench bench;
  private final List<Target> targets;
  private final Oracles oracles;
  private final Pulse pulse;
  private final Pacer pacer;
  private final Feed feed;
  private final Markers markers;
  private @Nullable Symptom symptom;
  private double patience = 1;
  private long startedAt;
  private long lastLook;
  private boolean news;

  /** {@code rateLimit} is in messages a second, and may be infinite. */
  public Session(Profile profile, Rig rig, List<Target> targets, long seed, double rateLimit) {
    // The passive rules are an oracle here, so what they find is kept apart from the report.
    this.bench = new Bench(profile, rig, new Findings(profile.edition()), seed);
    this.targets = targets;
    this.oracles = new Oracles(bench);
    this.pulse = oracles.pulse();
    Clock clock = rig.link().clock();
    SocketGauge gauge =
        clock.equals(Clock.system()) ? SocketGauge.of(profile.transport().subscribes()) : null;
    this.pacer = new Pacer(clock, gauge, rateLimit, nanos -> listen(nanos, false));
    this.feed = new Feed(bench, targets, pacer);
    this.markers = new Markers(bench, feed, () -> look() != null);
  }

  public Bench bench() {
    return bench;
  }

  public Target target(int reader) {
    return targets.get(reader);
  }

  public long now() {
    return bench.now();
  }

  /** Starts the device and holds the known-good exchange. Null if that went well, else why not. */
  public @Nullable String open() {
    bench.begin("fuzzing");
    oracles.reset();
    startedAt = now();
    bench.device().start();
    String obstacle = Opening.obstacle(bench, pulse, oracles::absorb);
    if (obstacle == null) {
      feed.deviceStarted();
      awaitStart();
      pacer.calibrate();
      pacer.deviceStarted();
      pulse.calibrate();
      feed.beginFeeding();
      pulse.arm(now());
    }
    return obstacle;
  }

  /**
   * Restarts the device, or if that cannot be done waits for it to come back by itself.
   *
   * @param greet whether its readers are sent good messages until they take one
   * @return false if it does not work again
   */
  public boolean renew(boolean greet) {
    boolean restarts = bench.control().canRestart();
    pulse.reset();
    if (restarts) {
      if (bench.control().launches()) {
        bench.control().kill();
      }
      bench.device().restart();
      startedAt = now();
      feed.deviceStarted();
    } else {
      bench.watch().judge().interrupt();
      feed.resume();
    }
    bench.begin("fuzzing");
    oracles.reset();
    symptom = null;
    boolean works = awaitStart();
    for (int reader = 0; works && greet && reader < targets.size(); reader++) {
      if (bench.subscribers().get(reader).showsValues()) {
        works =
            markers.mark(
                    reader, bench.profile().control().startupTime(), bench.control().launches())
                != Markers.Answer.NONE;
      } else {
        feed.sendGood(reader, Target.ORDINARY);
      }
    }
    if (greet) {
      feed.beginFeeding();
    }
    pacer.deviceStarted();
    pulse.arm(now());
    oracles.acquit();
    return works && look() == null;
  }

  private boolean awaitStart() {
    BooleanSupplier started =
        () -> {
          oracles.absorb();
          return (!pulse.isSteady() || pulse.heard() >= 2) && pacer.isBound();
        };
    long limit = bench.profile().control().startupTime() + 2 * pulse.cycle();
    boolean seen = pulse.isSteady() || pacer.seesSocket();
    if (!seen) {
      bench.idle(startedAt + Math.min(limit, UNSEEN_START) - now());
    }
    return bench.await(() -> bench.control().exit() != null || started.getAsBoolean(), limit);
  }

  /** How long the device has been running. */
  public long age() {
    return now() - startedAt;
  }

  /** Stretches or shortens the waits after which a device counts as hung. */
  public void setPatience(double factor) {
    patience = factor;
  }

  private long silenceLimit() {
    return (long) ((double) pulse.silenceLimit() * patience);
  }

  /** Longer than the limit for silence, so that a device that is both shows as silent. */
  private long deafnessLimit() {
    return silenceLimit() * 3 / 2 + 4 * responseTime();
  }

  private long responseTime() {
    return bench.subscribers().stream()
        .mapToLong(reader -> reader.contact().responseTime())
        .max()
        .orElse(0);
  }

  public List<Numbered> number(Input input) {
    return feed.number(input);
  }

  /** Sends an input that has just been numbered; false if the device has shown a symptom. */
  public boolean send(Input input, List<Numbered> messages) {
    prohibit(input.reader(), input.forbiddenBy());
    feed.send(messages, deafnessLimit());
    if (input.forbiddenBy() != null && messages.size() > 1) {
      // The good message in the next such input would hide this one's value.
      return listen(responseTime(), false);
    }
    return !feed.isStuck()
        && (now() - lastLook < POLLING ? symptom == null : listen(0, input.forbiddenBy() == null));
  }

  /** Sends an input with no message of ours before or after it. */
  public void sendBare(Input input) {
    prohibit(input.reader(), input.forbiddenBy());
    feed.sendBare(number(input), deafnessLimit());
  }

  /** Sends a message of another run. */
  public void sendAsItIs(byte[] bytes) {
    feed.sendAsTheyAre(bytes, deafnessLimit());
  }

  /** Until the next check, the reader must not show the forbidden value. */
  public void prohibit(int reader, @Nullable Requirement requirement) {
    if (requirement != null) {
      oracles.prohibit(bench.subscribers().get(reader), requirement);
    }
  }

  /** Watches for this long, and tells whether the device has stayed free of symptoms. */
  public boolean listen(long nanos, boolean feeding) {
    long deadline = now() + nanos;
    do {
      if (feeding) {
        feed.feedIfDue(-1);
      }
      bench.idle(Math.min(POLLING, deadline - now()));
    } while (look() == null && now() < deadline);
    return symptom == null;
  }

  private @Nullable Symptom look() {
    lastLook = now();
    if (symptom == null) {
      symptom = oracles.symptom(silenceLimit());
    }
    return symptom;
  }

  /** Leaves the latest values in place until the device has published them, if it does so soon. */
  public boolean dwell() {
    if (pulse.isSteady() && pulse.cycle() <= LONGEST_DWELL && pacer.drain(deafnessLimit())) {
      // A reader that polls takes the message in one cycle, and it is published in the next.
      awaitPublishing(now() + pulse.cycle() / 2, false);
    } else {
      bench.subscribers().stream()
          .filter(reader -> reader.reader().isMonitoring())
          .findFirst()
          .ifPresent(reader -> listen(Math.min(reader.interval(), LONGEST_DWELL), false));
    }
    return symptom == null;
  }

  private void awaitPublishing(long since, boolean feeding) {
    while (pulse.isSteady() && pulse.lastHeard() < since && symptom == null) {
      listen(Durations.MILLISECOND, feeding);
    }
  }

  /** What shows while nothing more is sent, as after a replay. */
  public @Nullable Symptom observe(long linger) {
    listen(linger + deafnessLimit(), false);
    return symptom;
  }

  /**
   * Waits until the device has dealt with all that was sent and proves well; else what is wrong.
   */
  public @Nullable Symptom check() {
    if (feed.isStuck() || !pacer.drain(deafnessLimit())) {
      return deaf("it no longer reads its socket");
    }
    long drained = now();
    if (oracles.isProhibiting()) {
      listen(responseTime(), false);
    }
    for (int reader = 0; symptom == null && reader < targets.size(); reader++) {
      if (bench.subscribers().get(reader).showsValues()) {
        Markers.Answer answer = markers.mark(reader, deafnessLimit(), false);
        if (answer == Markers.Answer.NONE) {
          return deaf("it took no good message any more");
        }
        pacer.answered(answer == Markers.Answer.PROMPT);
      } else {
        feed.sendGood(reader, Target.ORDINARY);
        listen(Math.max(LEAST_SETTLING, pulse.isSteady() ? 0 : responseTime()), true);
      }
    }
    awaitPublishing(drained, true);
    if (look() == null) {
      news |= oracles.acquit();
    }
    return symptom;
  }

  private Symptom deaf(String observed) {
    symptom =
        requireNonNullElse(look(), oracles.described(Symptom.of(Symptom.Kind.DEAF, observed)));
    return symptom;
  }

  /** Whether a symptom may be the right answer to how we have treated the device. */
  public boolean excuses(Symptom shown) {
    return shown.kind() == Symptom.Kind.DEAF && (feed.hasStarved() || !feed.runsLaps());
  }

  /** Stops judging what the device has shown without provocation. */
  public void distrust(Symptom shown) {
    pulse.distrust(shown);
  }

  /** Good messages whose numbers go once round and a stride further, for each reader. */
  public List<Input> laps() {
    // A reader that takes no stride at all would be in step again after a whole lap.
    return IntStream.range(0, targets.size())
        .mapToObj(feed::lap)
        .flatMap(lap -> Stream.of(lap, Input.of(lap.drafts().get(0))))
        .toList();
  }

  /** The device has followed {@link #laps}, so they can bring its windows back. */
  public void useLaps() {
    feed.useLaps();
  }

  public boolean canSeeForbidden(int reader) {
    return Markers.canSeeForbidden(bench.subscribers().get(reader));
  }

  public boolean marksAllReaders() {
    return bench.subscribers().stream().allMatch(Subscriber::showsValues);
  }

  /** Collects the datagrams that are sent from now on; null ends that. */
  public void tapeTo(@Nullable List<Datagram> tape) {
    feed.tapeTo(tape);
  }

  /** The last messages that were sent since the device started. */
  public List<Datagram> lastSent() {
    return feed.latest();
  }

  public boolean runsLaps() {
    return feed.runsLaps();
  }

  public long messagesSent() {
    return feed.sent();
  }

  /** Whether messages may have been lost since this was last asked. */
  public boolean takeLoss() {
    return pacer.takeLoss();
  }

  /** Whether the device has been in a new state since this was last asked. */
  public boolean takeNews() {
    boolean was = news;
    news = false;
    return was;
  }
}

package org.uadpspec.conformance.run;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_SENT;
import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.CaseRunner;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.bench.Script;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.cases.Cases;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.monitoring.Scene;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.wire.link.NetworkUrl;

/** Judges a live device: a known-good exchange, the cases, and the exchange again. */
public final class LiveTest {
  private static final long SHORTEST_LISTENING = 3 * Durations.SECOND;
  private static final long LONGEST_LISTENING = 30 * Durations.SECOND;

  /** What a publisher breaks merely by not getting the processor. */
  private static final Set<Requirement> TIMED = Set.of(TIME_INTERVAL, KEEPALIVE_SENT);

  /**
   * How to run.
   *
   * @param listening how long the publisher is watched at least; null to go by its profile
   * @param progress is told what the run is doing
   */
  public record Options(
      Selection selection, long seed, @Nullable Long listening, Consumer<String> progress) {
    public static Options of(long seed) {
      return new Options(Selection.ALL, seed, null, doing -> {});
    }

    public Options selecting(Selection chosen) {
      return new Options(chosen, seed, listening, progress);
    }
  }

  private final Profile profile;
  private final Options options;
  private final Additions additions;
  private final Findings findings;
  private final Bench bench;
  private final CaseRunner runner;
  private final @Nullable Scene scene;

  private LiveTest(Profile profile, Rig rig, Options options, Additions additions) {
    this.additions = additions;
    this.profile = profile;
    this.options = options;
    this.findings = new Findings(profile.edition());
    this.bench = new Bench(profile, rig, findings, options.seed());
    additions.attach(bench.watch(), findings);
    this.runner = new CaseRunner(bench);
    this.scene = Scene.attach(bench);
  }

  /** Starts the device if the rig can, and runs the test. The caller closes the rig. */
  public static Report run(Profile profile, Rig rig, Options options) {
    return run(profile, rig, options, Additions.NONE);
  }

  /** The same with a vendor's rules and cases. */
  public static Report run(Profile profile, Rig rig, Options options, Additions additions) {
    LiveTest test = new LiveTest(profile, rig, options, additions);
    try {
      return test.report(test.judge());
    } catch (CaseEnded.Interrupted interrupted) {
      test.bench.watch().judge().finish();
      test.runner.report(false);
      return test.report(null).asInterrupted();
    }
  }

  private @Nullable String judge() {
    bench.device().start();
    options.progress().accept("waiting for the device");
    String obstacle = exchange("the opening known-good exchange");
    if (obstacle == null) {
      long start = bench.now();
      runCases();
      listen(start);
      obstacle = closingExchange();
    }
    endWatch(obstacle == null);
    return obstacle;
  }

  /** Null if each reader with a witness takes a good message and a publisher is heard. */
  private @Nullable String exchange(String name) {
    bench.begin(name);
    String serverTrouble = bench.device().awaitServer();
    if (serverTrouble != null) {
      return "No case is blamed: " + name + " did not hold, as " + serverTrouble + ".";
    }
    long start = bench.now();
    String trouble = scene == null ? null : scene.steering().establish();
    if (scene != null && trouble != null) {
      Subscriber first =
          bench.subscribers().stream()
              .filter(s -> s.reader().isMonitoring())
              .findFirst()
              .orElseThrow();
      return "No case is blamed: "
          + name
          + " did not hold.\n"
          + Diagnosis.ofMonitoringReader(first, trouble, scene.isInStep());
    }
    for (Subscriber reader : bench.subscribers()) {
      if (reader.showsValues() && !reader.contact().establish()) {
        return "No case is blamed: " + name + " did not hold.\n" + Diagnosis.ofReader(reader);
      }
    }
    boolean witnessed = bench.subscribers().stream().anyMatch(Subscriber::showsValues);
    if (profile.transport().publishes() != null
        && !bench.watch().hasHeardDevice()
        && (profile.publisher() != null || !witnessed)) {
      long limit =
          Math.max(
                  profile.control().startupTime(),
                  Math.min(2 * longestSilence(), LONGEST_LISTENING))
              - (bench.now() - start);
      bench.awaitFeeding(
          () -> bench.watch().hasHeardDevice() || bench.control().exit() != null, limit, null);
      if (!bench.watch().hasHeardDevice()) {
        return Diagnosis.ofPublisher(bench);
      }
    }
    return null;
  }

  private void runCases() {
    List<Script> all = new ArrayList<>(Cases.ALL);
    // Before the risky ones, which a faulty device may not survive.
    all.addAll((int) Cases.ALL.stream().filter(c -> !c.mark().risky()).count(), additions.cases());
    List<Script> cases =
        all.stream()
            .filter(
                c ->
                    options.selection().includes(c.requirement())
                        && c.requirement().appliesTo(profile.edition()))
            .toList();
    for (int i = 0; i < cases.size(); i++) {
      options
          .progress()
          .accept(
              "case " + (i + 1) + " of " + cases.size() + ": " + cases.get(i).requirement().id());
      runner.run(cases.get(i));
    }
  }

  /** Watches the publisher for as long as the cases, since its last start, have left over. */
  private void listen(long start) {
    if (bench.watch().hasHeardDevice() && runner.lostIn() == null) {
      long usual = Math.min(LONGEST_LISTENING, Math.max(SHORTEST_LISTENING, 4 * longestSilence()));
      long watched = bench.now() - Math.max(start, bench.device().startedAt());
      long left = requireNonNullElse(options.listening(), usual) - watched;
      bench.begin("listening");
      options.progress().accept("listening for " + Durations.format(Math.max(0, left)));
      bench.awaitFeeding(() -> bench.control().exit() != null, left, null);
    }
  }

  /** The longest time that a rule has to watch before it sees anything. */
  private long longestSilence() {
    double longest = 0;
    for (WriterGroup group : profile.writerGroups()) {
      int cycles =
          group.writers().stream()
              .mapToInt(w -> requireNonNullElse(w.keyFrameCount(), 0))
              .max()
              .orElse(0);
      longest =
          Math.max(
              longest,
              (double) requireNonNullElse(group.publishingInterval(), 0L) * Math.max(3, cycles));
      longest = Math.max(longest, (double) requireNonNullElse(group.keepAliveTime(), 0L));
    }
    return (long) Math.min(longest, (double) LONGEST_LISTENING);
  }

  private @Nullable String closingExchange() {
    options.progress().accept("closing exchange");
    String obstacle = exchange("the closing known-good exchange");
    if (obstacle != null && runner.lostIn() == null && bench.control().launches()) {
      // The last case may have left a faulty reader in a state that it cannot leave.
      runner.suspectCrash();
      bench.device().restart();
      obstacle = exchange("the closing known-good exchange");
    }
    runner.report(obstacle == null);
    if (scene != null) {
      scene.report();
    }
    return obstacle == null || runner.lostIn() == null
        ? obstacle
        : obstacle + "\nThe device last answered in the case " + runner.lostIn() + ".";
  }

  private void endWatch(boolean ranThrough) {
    DeviceControl.Exit exit = bench.control().exit();
    if (exit != null) {
      // What it sent before it ended may still be waiting to be read.
      bench.idle(Durations.MILLISECOND);
    }
    if (ranThrough && exit == null) {
      bench.watch().judge().finishLive(bench.now());
    } else {
      bench.watch().judge().finish();
    }
    bench.watch().judgeIdentity();
    if (ranThrough && exit != null && exit.code() != 0) {
      findings.fail(
          TIME_INTERVAL,
          () ->
              Evidence.of(
                      bench.frames(),
                      profile.name(),
                      "publishing until the tester stops the device",
                      "the process ended with " + exit)
                  .advising(bench.device().lastWords()));
    } else if (ranThrough && exit != null) {
      findings.note("The process ended by itself, and was judged on what it had sent.");
    }
    if (bench.link().dropped() > 0) {
      findings.note("The tester dropped " + bench.link().dropped() + " frames.");
    }
    if (bench.unrecorded() > 0) {
      findings.note(
          "The evidence file is full, and lacks the last " + bench.unrecorded() + " frames.");
    }
  }

  /** A device that shares a busy machine with the tester cannot be blamed for missing its times. */
  private Result excused(Result result) {
    String overload = bench.overload();
    if (overload == null
        || !TIMED.contains(result.requirement())
        || result.verdict() != Verdict.FAIL
        || !sharesMachine()
        || bench.control().exit() != null) {
      return result;
    }
    String advice = "The device shares the tester's machine, which was too busy: " + overload;
    return new Result(
        result.requirement(),
        Verdict.INCONCLUSIVE,
        result.count(),
        result.evidence().stream().map(evidence -> evidence.advising(advice)).toList(),
        "");
  }

  private boolean sharesMachine() {
    return bench.control().launches()
        || Stream.of(profile.transport().publishes(), profile.transport().subscribes())
            .anyMatch(
                url ->
                    url instanceof NetworkUrl.Udp udp && udp.host().matches("127\\.[\\d.]+|::1"));
  }

  private Report report(@Nullable String obstacle) {
    return findings
        .report(
            profile.name(),
            profile.transport().address(),
            bench.watch().counts(bench.frames()),
            additions.results(findings, options.selection()).stream().map(this::excused).toList(),
            obstacle)
        .withSeed(options.seed());
  }
}

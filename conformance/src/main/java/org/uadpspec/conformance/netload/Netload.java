package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_FORWARDING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_MONITORING;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_NO_RESTART;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_READS;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_RECOVERY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.netload.frames.PubSubMessages;
import org.uadpspec.conformance.netload.frames.Traffic;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.timing.CyclicExchange;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.load.Pace;

/** Judges a live device under load: a baseline without any, and then each scenario. */
public final class Netload {
  private static final int BASELINE_TRIES = 4;

  /**
   * How to run.
   *
   * @param search whether to look for the highest load that holds, after the class
   * @param progress is told what the run is doing
   */
  public record Options(
      Plan plan, Selection selection, boolean search, Consumer<String> progress) {}

  private final Profile profile;
  private final Options options;
  private final Plan plan;
  private final Generator generator;
  private final Bench bench;
  private final CyclicExchange exchange;
  private final Findings findings;
  private final Map<Scenario, Trials.Outcome> outcomes = new HashMap<>();
  private @Nullable Attempt baseline;
  private @Nullable Datagram heard;

  private Netload(Profile profile, Rig rig, Generator generator, Options options) {
    this.profile = profile;
    this.options = options;
    this.plan = options.plan();
    this.generator = generator;
    Rig sieved =
        new Rig(
            new SievedLink(rig.link(), generator::isLoad),
            rig.control(),
            rig.recorder(),
            rig.stop(),
            rig.server());
    // What the passive rules find is the test command's to report.
    this.bench = new Bench(profile, sieved, new Findings(profile.edition()), 1);
    this.exchange = new CyclicExchange(bench);
    this.findings = new Findings(profile.edition());
  }

  /** Starts the device if the rig can, and runs the class. The caller closes rig and generator. */
  public static Report run(Profile profile, Rig rig, Generator generator, Options options) {
    DeviceClient server = rig.server();
    return run(
        profile,
        rig,
        generator,
        options,
        server == null ? null : () -> server.reads().lastAnswer());
  }

  static Report run(
      Profile profile,
      Rig rig,
      Generator generator,
      Options options,
      @Nullable LongSupplier lastRead) {
    Netload run = new Netload(profile, rig, generator, options);
    try {
      return run.report(run.judge(lastRead));
    } catch (CaseEnded.Interrupted interrupted) {
      return run.report(null).asInterrupted();
    }
  }

  /** Null if the scenarios could be run, else why not. */
  private @Nullable String judge(@Nullable LongSupplier lastRead) {
    options.progress().accept("waiting for the device");
    bench.listen(message -> heard = message.datagram());
    bench.device().start();
    String obstacle = exchange.open();
    if (obstacle != null) {
      return obstacle;
    }
    Vitals vitals = new Vitals(bench, exchange, generator.forwarding(), lastRead);
    if (vitals.all().isEmpty()) {
      return "Nothing shows whether the device works: it needs a cyclic writer, or a reader with a witness.";
    }
    Attempts attempts =
        new Attempts(bench, exchange, vitals, generator, generator.loads(plan, heard));
    vitals.resume();
    bench.listen(vitals::heard);
    Map<Scenario, Long> needs = prepare(attempts);
    if (needs.isEmpty()) {
      return "No scenario can be sent to this device.";
    }
    vitals.resume();
    long start = bench.now();
    obstacle = baseline(attempts);
    if (obstacle == null) {
      Trials trials =
          new Trials(attempts, findings, profile, plan.loadClass().overload(), watched(vitals));
      runAll(trials, needs, start);
      if (options.search() && !trials.isLost()) {
        search(attempts, needs.keySet());
      }
    }
    return obstacle;
  }

  /** Builds every load once, to see which can be sent and how long each needs at least. */
  private Map<Scenario, Long> prepare(Attempts attempts) {
    Map<Scenario, Long> needs = new LinkedHashMap<>();
    for (Scenario scenario : plan.scenarios()) {
      try {
        needs.put(scenario, Plan.need(profile, attempts.build(scenario)));
      } catch (CaseEnded.Skipped skipped) {
        skip(scenario, skipped.reason());
      }
    }
    if (needs.keySet().stream().anyMatch(s -> s.traffic() == Traffic.UADP_REPEATS)
        && attempts.takesRepeats()) {
      findings.note(
          "The reader takes old messages, which the test command judges. Under uadp-repeats, its echo is not judged.");
    }
    return needs;
  }

  private void skip(Scenario scenario, String reason) {
    outcomes.putIfAbsent(scenario, new Trials.Outcome(Verdict.SKIP, reason, null));
  }

  private @Nullable String baseline(Attempts attempts) {
    options.progress().accept("baseline, without load");
    for (int tries = 1; ; tries++) {
      baseline = attempts.idle("baseline", plan.baseline(profile), tries == 1);
      Trouble trouble = baseline.trouble();
      if (trouble == null) {
        return null;
      }
      // Under overload gaps are not judged, so only a device that is away altogether is no use.
      if (plan.loadClass().overload()
          && trouble.kind() == Trouble.Kind.GAP
          && trouble.requirement() == LOAD_CYCLE) {
        return null;
      }
      if (tries == BASELINE_TRIES || !attempts.restore()) {
        return ("No load was sent, since the exchange does not hold without any: %s, and the tester ran up to %s late."
                + "\nUse a quieter machine, or a longer netload.watchdog in the profile.")
            .formatted(trouble.observed(), Durations.format(baseline.lateness()));
      }
    }
  }

  /** The requirements that a scenario without trouble gives evidence for, the foremost first. */
  private List<Requirement> watched(Vitals vitals) {
    boolean overload = plan.loadClass().overload();
    Set<Requirement> watched = new LinkedHashSet<>(overload ? List.of(LOAD_RECOVERY) : List.of());
    vitals.all().stream()
        .map(Vital::requirement)
        .filter(id -> !overload || id == LOAD_FORWARDING)
        .forEach(watched::add);
    if (!overload && vitals.sawMonitoring()) {
      watched.add(LOAD_MONITORING);
    }
    if (bench.control().launches() || vitals.showsRestarts()) {
      watched.add(LOAD_NO_RESTART);
    }
    String normal = "is judged under a class, not under overload";
    findings.skip(
        LOAD_CYCLE, overload ? normal : "needs a cyclic writer, or a reader with a witness");
    findings.skip(LOAD_MONITORING, overload ? normal : "needs a monitored device");
    findings.skip(LOAD_READS, overload ? normal : "needs control.opcua");
    findings.skip(LOAD_FORWARDING, "needs --forward-to");
    findings.skip(LOAD_RECOVERY, "needs --class overload");
    findings.skip(
        LOAD_NO_RESTART, "needs control.launch, or sequence numbers in the device's messages");
    return List.copyOf(watched);
  }

  private void runAll(Trials trials, Map<Scenario, Long> needs, long start) {
    Map<Scenario, Long> lengths = plan.lengths(profile, needs);
    long planned = lengths.values().stream().mapToLong(Long::longValue).sum();
    if (plan.time() != null && planned > plan.time()) {
      findings.note(
          "The scenarios need "
              + Durations.format(planned)
              + " at least, which is more than --time.");
    }
    // A breakdown that one scenario does not repeat may have built up over several.
    for (int round = 0; round == 0 || (round == 1 && trials.hasOpenBreakdown()); round++) {
      int done = 0;
      for (Scenario scenario : needs.keySet()) {
        if (trials.isLost()) {
          skip(scenario, "the device had stopped answering");
        } else if (trials.hasFailed()
            && bench.now() - start > 2 * Math.max(planned, requireNonNullElse(plan.time(), 0L))) {
          skip(scenario, "the device had failed, and the time was up");
        } else {
          options
              .progress()
              .accept("scenario " + ++done + " of " + needs.size() + ": " + scenario.name());
          outcomes.merge(
              scenario,
              trials.run(scenario, requireNonNull(lengths.get(scenario))),
              (first, second) -> first.verdict().compareTo(second.verdict()) > 0 ? first : second);
        }
      }
    }
    trials.close();
  }

  /** Searches each scenario that was chosen by name, or else the first. */
  private void search(Attempts attempts, Set<Scenario> runnable) {
    boolean chosen = plan.scenarios().size() < plan.loadClass().scenarios().size();
    for (Scenario scenario : runnable.stream().limit(chosen ? runnable.size() : 1).toList()) {
      options.progress().accept("searching the highest load of " + scenario.name());
      if (attempts.restore()) {
        Search.run(attempts, scenario, plan, profile, findings);
      }
    }
  }

  private Report report(@Nullable String obstacle) {
    show();
    return findings.report(
        profile.name(),
        profile.transport().address(),
        bench.watch().counts(bench.frames()),
        findings.resultsOf("netload", options.selection()),
        obstacle);
  }

  private void show() {
    List<Exhibit.Grid.Row> rows = new ArrayList<>();
    List<Attempt> made = new ArrayList<>();
    if (baseline != null) {
      Verdict verdict = baseline.trouble() == null ? Verdict.PASS : Verdict.WARN;
      String remark = baseline.trouble() == null ? "" : baseline.trouble().observed();
      rows.add(LoadExhibits.row("baseline", new Trials.Outcome(verdict, remark, baseline), plan));
      made.add(baseline);
    }
    int ran = 0;
    int inapplicable = 0;
    for (Scenario scenario : plan.scenarios()) {
      Trials.Outcome outcome = outcomes.get(scenario);
      if (outcome != null) {
        rows.add(LoadExhibits.row(scenario.name(), outcome, plan));
        inapplicable += outcome.remark().startsWith(PubSubMessages.INAPPLICABLE) ? 1 : 0;
        if (outcome.attempt() != null) {
          made.add(outcome.attempt());
          ran++;
        }
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    String name =
        plan.loadClass().overload()
            ? "Class '" + plan.loadClass().name() + "'"
            : "Class " + plan.loadClass().name();
    findings.exhibit(
        new Exhibit.Grid(
            String.format(Locale.ROOT, "%s, as shares of %.0f Mbit/s", name, plan.speed() / 1e6),
            rows));
    findings.exhibit(LoadExhibits.gapsAgainstLoad("Cycle gaps against load", made));
    findings.exhibit(
        Exhibit.Histogram.of(
            "The tester's own lateness", Exhibit.Unit.NANOSECONDS, exchange.lateness()));
    int applicable = plan.loadClass().scenarios().size() - inapplicable;
    findings.note(
        ran < applicable
            ? "%s was covered only in part: %d of its %d scenarios that apply were run."
                .formatted(name, ran, applicable)
            : "%s was covered in full: all %d scenarios that apply were run.".formatted(name, ran));
    made.stream()
        .filter(
            attempt -> attempt.load() != null && attempt.load().pace() instanceof Pace.Unlimited)
        .mapToLong(attempt -> Math.round(attempt.framesPerSecond()))
        .max()
        .ifPresent(
            top ->
                findings.note(
                    "The link has no wire speed, so overload is the most that the tester could send: up to "
                        + top
                        + " frames a second."));
    findings.note("These classes certify nothing.");
  }
}

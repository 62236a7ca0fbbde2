package org.uadpspec.fuzz.campaign;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Datagram;

/** Keeps the findings of a run: as files at once, and as results for its report. */
final class Ledger {
  private static final int MOST_UNCONFIRMED = 10;

  private final Profile profile;
  private final Selection selection;
  private final long seed;
  private final Findings findings;
  private final Bench bench;
  private final Map<Requirement, Path> files = new HashMap<>();
  private int found;
  private int unconfirmed;

  Ledger(Bench bench, Selection selection, long seed) {
    this.bench = bench;
    this.profile = bench.profile();
    this.selection = selection;
    this.seed = seed;
    this.findings = new Findings(profile.edition());
  }

  Findings findings() {
    return findings;
  }

  int found() {
    return found;
  }

  int unconfirmed() {
    return unconfirmed;
  }

  /** The file of the first finding under each requirement. */
  Map<Requirement, Path> files() {
    return files;
  }

  void fail(Finding finding, Path file) {
    found++;
    Symptom symptom = finding.symptom();
    files.putIfAbsent(symptom.requirement(), file);
    findings.fail(symptom.requirement(), () -> evidence(finding, file));
    findings.note(
        "Finding %d, %s: %s (%s)".formatted(found, file, symptom.observed(), finding.size()));
  }

  /**
   * Reports a symptom that did not come again. Only a crash is held against the device, as all else
   * may come of a busy machine.
   *
   * @return whether its file is worth keeping
   */
  boolean vanished(Finding finding, Path file) {
    Symptom symptom = finding.symptom();
    boolean kept = ++unconfirmed <= MOST_UNCONFIRMED || symptom.isProof();
    if (symptom.isProof()) {
      fail(finding, file);
    } else if (kept && symptom.kind() == Symptom.Kind.CRASH) {
      findings.warn(symptom.requirement(), () -> evidence(finding, file));
    } else if (kept) {
      findings.note("Not reproduced, and so no finding: " + symptom.observed() + "; see " + file);
    }
    return kept;
  }

  Evidence evidence(Finding finding, Path file) {
    Symptom symptom = finding.symptom();
    List<Datagram> messages = finding.messages();
    String expected =
        switch (symptom.kind()) {
          case TAKEN -> "the reader ignores ";
          case CORRUPT -> "the device keeps to the rule after ";
          default -> "the device goes on after ";
        };
    String said = symptom.lastWords().isEmpty() ? "" : " Its last output: " + symptom.lastWords();
    String differences =
        finding.differences().isEmpty() ? "" : ": " + String.join(" | ", finding.differences());
    return Evidence.of(
            messages.isEmpty() ? 0 : messages.get(messages.size() - 1).frame(),
            profile.readers().get(finding.reader()).name() + ", " + file,
            expected + finding.size() + differences,
            symptom.observed())
        .advising("It was " + finding.standing() + "." + said);
  }

  Report report(@Nullable String obstacle) {
    List<Result> results =
        Coverage.results(findings, selection).stream()
            .map(
                result ->
                    result.verdict() == Verdict.SKIP && selection.includes(result.requirement())
                        ? new Result(
                            result.requirement(),
                            Verdict.SKIP,
                            0,
                            List.of(),
                            "not judged by this fuzz run")
                        : result)
            .toList();
    return findings
        .report(
            profile.name(),
            profile.transport().address(),
            bench.watch().counts(bench.frames()),
            results,
            obstacle)
        .withSeed(seed);
  }
}

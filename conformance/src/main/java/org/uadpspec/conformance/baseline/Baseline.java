package org.uadpspec.conformance.baseline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.uadpspec.conformance.profile.Entry;
import org.uadpspec.conformance.profile.Section;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.conformance.report.WholeFile;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.catalogue.VendorRequirement;

/** The failures and warnings that a project knows of, each with its reason. */
public final class Baseline {
  public static final Baseline EMPTY = new Baseline(List.of());

  private static final int FORMAT_VERSION = 1;

  /**
   * One known finding.
   *
   * @param verdict the worst that is excused: a fail or a warn
   * @param evidenceContains text that each piece of evidence must hold; may be empty
   */
  private record Known(String id, Verdict verdict, String reason, String evidenceContains) {
    boolean excuses(Result result) {
      return result.verdict().compareTo(verdict) <= 0
          && result.evidence().stream()
              .allMatch(e -> (e.subject() + " " + e.message()).contains(evidenceContains));
    }
  }

  private final Map<String, Known> known = new TreeMap<>(Criterion.ID_ORDER);

  private Baseline(Collection<Known> entries) {
    entries.forEach(entry -> known.put(entry.id(), entry));
  }

  public static Baseline read(Path file) {
    Section keys = YamlFile.read(file, "baseline").section("formatVersion", "known");
    Entry version = keys.require("formatVersion");
    if (version.count() != FORMAT_VERSION) {
      throw version.error("this release reads baselines of format " + FORMAT_VERSION);
    }
    Set<String> listed = new HashSet<>();
    return new Baseline(
        keys.list(
            "known",
            entry -> {
              Known one = known(entry);
              if (!listed.add(one.id())) {
                throw entry.error(one.id() + " is listed twice");
              }
              return one;
            }));
  }

  private static Known known(Entry entry) {
    Section keys = entry.section("id", "verdict", "reason", "evidenceContains");
    Entry id = keys.require("id");
    String name = id.text().strip().toLowerCase(Locale.ROOT);
    if (Requirement.byId(name).isEmpty() && !VendorRequirement.isId(name)) {
      List<String> ids = Arrays.stream(Requirement.values()).map(Requirement::id).toList();
      throw id.error(
          "'%s' is no requirement; did you mean '%s'?"
              .formatted(id.text(), Spelling.nearest(id.text(), ids)));
    }
    Entry reason = keys.require("reason");
    if (reason.text().isBlank()) {
      throw reason.error("say why this is put up with");
    }
    return new Known(
        name,
        keys.get(
            "verdict", e -> e.choice(new Verdict[] {Verdict.FAIL, Verdict.WARN}), Verdict.FAIL),
        reason.text().strip(),
        keys.get("evidenceContains", Entry::text, ""));
  }

  /** The report with this baseline's waivers, in place of any others. */
  public Report apply(Report report) {
    List<String> notes = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    for (Result result : report.results()) {
      Known entry = known.get(result.requirement().id());
      boolean covered =
          entry != null
              && (result.verdict() == Verdict.PASS || (isFinding(result) && entry.excuses(result)));
      if (entry != null && isFinding(result) && !covered) {
        notes.add(
            result.requirement().id()
                + " is in the baseline, but "
                + (result.verdict().compareTo(entry.verdict()) > 0
                    ? "only as a warning."
                    : "with other evidence."));
      }
      results.add(result.withWaiver(entry != null && covered ? entry.reason() : null));
    }
    return report.withResults(List.copyOf(results), notes);
  }

  private static boolean isFinding(Result result) {
    return result.verdict() == Verdict.FAIL || result.verdict() == Verdict.WARN;
  }

  /**
   * The baseline that waives all that this run found. Reasons are kept, and so are the entries that
   * the run could not judge, which may be another shard's.
   */
  public Baseline updatedBy(Report report) {
    Map<String, Known> next = new HashMap<>(known);
    for (Result result : report.results()) {
      Known old = known.get(result.requirement().id());
      if (result.verdict() == Verdict.PASS) {
        next.remove(result.requirement().id());
      } else if (isFinding(result) && (old == null || !old.excuses(result))) {
        String reason =
            old == null ? "Not yet explained: " + result.evidence().get(0).message() : old.reason();
        next.put(
            result.requirement().id(),
            new Known(result.requirement().id(), result.verdict(), reason, ""));
      }
    }
    return new Baseline(next.values());
  }

  public int size() {
    return known.size();
  }

  public void write(Path file) throws IOException {
    WholeFile.write(
        file,
        out -> {
          out.write(
              "# Known findings, for uadpspec --baseline. They are still checked and shown.\n");
          out.write("# --write-baseline rewrites this file; it keeps reasons, but no comments.\n");
          out.write(
              "formatVersion: " + FORMAT_VERSION + "\nknown:" + (known.isEmpty() ? " []\n" : "\n"));
          for (Known entry : known.values()) {
            out.write("  - id: " + entry.id() + "\n");
            out.write("    verdict: " + entry.verdict().label() + "\n");
            out.write("    reason: " + YamlFile.quote(entry.reason()) + "\n");
            if (!entry.evidenceContains().isEmpty()) {
              out.write("    evidenceContains: " + YamlFile.quote(entry.evidenceContains()) + "\n");
            }
          }
        });
  }
}

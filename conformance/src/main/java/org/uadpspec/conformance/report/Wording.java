package org.uadpspec.conformance.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.conformance.verdict.FacetResult;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Edition;

/** The words in which every report describes a requirement and a finding. */
public final class Wording {
  private Wording() {}

  static String level(Criterion requirement, Edition edition) {
    return requirement.level(edition).name().toLowerCase(Locale.ROOT);
  }

  /** What the requirement rests on: the standard, implementations, or a mark of the extension. */
  static String basis(Criterion requirement, Edition edition) {
    return requirement.basis(edition).name().toLowerCase(Locale.ROOT);
  }

  /** Level and clause, and the basis if that is not the standard's text. */
  static String source(Criterion requirement, Edition edition) {
    String caveat =
        switch (requirement.basis(edition)) {
          case STANDARD -> "";
          case IMPLEMENTATIONS -> "; known from implementations only";
          case UNVERIFIED -> "; not verified in this edition's text";
          case STATED -> "; stated by the extension's source";
          case OURS -> "; this project's choice";
          case VENDOR -> "; a vendor's own requirement";
        };
    return level(requirement, edition) + ", " + requirement.clause(edition) + caveat;
  }

  /** A result that is worse than a pass: its level and clause, and the lines that explain it. */
  public static String explanation(Result result, Edition edition, String frames) {
    return source(result.requirement(), edition)
        + "\n"
        + String.join("\n", explain(result, frames));
  }

  /** The lines that explain one result, without its heading. */
  static List<String> explain(Result result, String source) {
    Evidence first = result.evidence().get(0);
    List<String> lines = new ArrayList<>();
    lines.add(result.requirement().text());
    lines.add("expected  " + first.expected());
    lines.add("observed  " + first.located());
    if (first.excerpt() != null) {
      hexLines(first.excerpt()).forEach(line -> lines.add(" ".repeat(10) + line));
    }
    if (!first.advice().isEmpty()) {
      lines.add("hint      " + first.advice());
    }

    String more = result.count() > 1 ? "; " + (result.count() - 1) + " more like it" : "";
    lines.add("where     " + place(first, source) + more);
    if (result.isWaived()) {
      lines.add("waived    " + result.waiver());
    }
    return lines.stream().map(Printable::of).toList();
  }

  /** Where something was seen; {@code frames} is the file that the run's evidence refers to. */
  static String place(Evidence evidence, String frames) {
    String file = evidence.source().isEmpty() ? frames : evidence.source();
    if (evidence.frame() > 0) {
      return file + " frame " + evidence.frame() + ", " + evidence.subject();
    }
    return evidence.source().isEmpty() ? evidence.subject() : file + ", " + evidence.subject();
  }

  /** The totals of a run's results. */
  static String totals(Report report) {
    return report.count(Verdict.PASS)
        + " passed, "
        + report.unwaived(Verdict.FAIL)
        + " failed, "
        + report.unwaived(Verdict.WARN)
        + " warned, "
        + (report.waived() == 0 ? "" : report.waived() + " waived, ")
        + report.count(Verdict.INCONCLUSIVE)
        + " inconclusive, "
        + report.count(Verdict.SKIP)
        + " skipped"
        + (report.run().strict() ? " (strict: warnings fail)" : "");
  }

  static String counts(Report.Counts counts) {
    return counts.frames()
        + " frames, "
        + counts.networkMessages()
        + " NetworkMessages, "
        + counts.dataSetMessages()
        + " DataSetMessages";
  }

  /** A claimed facet in one line. */
  static String facet(FacetResult facet) {
    return facet.facet().title() + ": " + facet.status().label() + " (" + tally(facet) + ")";
  }

  static String tally(FacetResult facet) {
    List<String> untried = facet.untriedUnits();
    return facet.held().size()
        + " held, "
        + facet.failed().size()
        + " failed, "
        + (facet.doubtful().isEmpty() ? "" : facet.doubtful().size() + " in doubt, ")
        + facet.unexercised().size()
        + " never exercised"
        + (untried.isEmpty() ? "" : "; nothing of " + String.join(", ", untried));
  }

  private static List<String> hexLines(Excerpt excerpt) {
    StringBuilder bytes = new StringBuilder(excerpt.start() > 0 ? "... " : "");
    StringBuilder marks = new StringBuilder(" ".repeat(bytes.length()));
    for (int i = 0; i < excerpt.bytes().length(); i++) {
      bytes.append("%02x ".formatted(excerpt.bytes().at(i)));
      marks.append(excerpt.marks(i) ? "^^ " : "   ");
    }
    if (excerpt.offset() >= excerpt.start() + excerpt.bytes().length()) {
      marks.append("^^");
    }
    return List.of(bytes.toString().stripTrailing(), marks.toString().stripTrailing());
  }
}

package org.uadpspec.conformance.report;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.conformance.verdict.FacetResult;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Writes report.html: one file that needs no network, and reads well without scripts or on paper.
 */
final class HtmlReport {
  private static final String WAIVED = "waived";
  private static final List<String> KINDS =
      List.of("fail", "inconclusive", "warn", WAIVED, "pass", "skip");

  private final Report report;
  private final String frames;
  private final Markup html = new Markup();

  private HtmlReport(Report report, String frames) {
    this.report = report;
    this.frames = frames;
  }

  static void write(Report report, String frames, Writer out) throws IOException {
    out.write("<!DOCTYPE html>\n");
    out.write(new HtmlReport(report, frames).page());
  }

  private String page() throws IOException {
    html.open("html", "lang", "en").open("head").single("meta", "charset", "utf-8");
    html.single(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'");
    html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", report.verdict() + ": " + report.subject() + " - uadpspec");
    html.embed("style", "report.css").close().newline().open("body");
    summary();
    facets();
    if (!report.exhibits().isEmpty()) {
      html.element("h2", "Measurements").open("div", "class", "exhibits");
      report.exhibits().forEach(new Charts(html)::draw);
      html.close();
    }
    requirements();
    html.element(
        "footer",
        "uadpspec reports what it observed in this run. That is no certification by the OPC Foundation.");
    return html.embed("script", "report.js").close().close().newline().toString();
  }

  private void summary() {
    html.open("header").element("p", "OPC UA PubSub UADP conformance report", "class", "kicker");
    html.open("h1")
        .element(
            "span",
            report.verdict().name(),
            "id",
            "verdict",
            "class",
            "badge " + report.verdict().label())
        .text(" ")
        .element("span", report.subject(), "id", "device")
        .close();
    report.whyNoVerdict().lines().forEach(line -> html.element("p", line, "class", "obstacle"));
    long applicable =
        report.results().stream()
            .filter(result -> result.requirement().appliesTo(report.edition()))
            .count();
    long exercised = report.results().size() - report.count(Verdict.SKIP);

    html.open("dl", "class", "facts");
    fact("Results", Wording.totals(report));
    fact("Coverage", exercised + " of " + applicable + " requirements exercised");
    fact("Source", report.source());
    fact("Traffic", Wording.counts(report.counts()));
    fact("Standard", "OPC 10000-14 v" + report.edition().label());
    fact("Tool", "uadpspec " + report.run().toolVersion());
    fact("Seed", report.seed() == null ? "none" : report.seed().toString());
    fact("Written", Instant.ofEpochSecond(Instant.now().getEpochSecond()).toString());
    html.close().open("div", "class", "bar", "aria-hidden", "true");
    for (String kind : KINDS) {
      html.element("span", "", "class", kind, "style", "flex-grow:" + count(kind));
    }
    html.close().open("ul", "class", "notes");
    report.notes().forEach(note -> html.element("li", note));
    html.close().close().newline();
  }

  private void fact(String name, String value) {
    html.element("dt", name).element("dd", value);
  }

  private static String kind(Result result) {
    return result.isWaived() ? WAIVED : result.verdict().label();
  }

  private long count(String kind) {
    return report.results().stream().filter(result -> kind(result).equals(kind)).count();
  }

  private void facets() {
    html.element("h2", "Facets");
    List<FacetResult> claimed = report.facets().stream().filter(FacetResult::isClaimed).toList();
    if (claimed.isEmpty()) {
      html.element(
          "p",
          "None is claimed. A profile claims one by the layout and security mode of a writer group or reader.",
          "class",
          "quiet");
    }
    for (FacetResult facet : claimed) {
      String look =
          switch (facet.status()) {
            case HELD -> "pass";
            case FAILED -> "fail";
            case INCOMPLETE, NOT_CLAIMED -> "skip";
          };
      html.open("details", "class", "facet")
          .open("summary")
          .element("span", facet.status().label(), "class", "badge " + look)
          .element("b", facet.facet().title());
      html.element("span", Wording.tally(facet), "class", "quiet").close().open("dl");
      links("Failed", facet.failed());
      links("In doubt", facet.doubtful());
      links("Held", facet.held());
      links("Never exercised", facet.unexercised());
      html.close().close().newline();
    }
  }

  private void links(String name, List<Requirement> requirements) {
    if (!requirements.isEmpty()) {
      html.element("dt", name).open("dd");
      requirements.forEach(r -> html.element("a", r.id(), "href", "#" + r.id()).text(" "));
      html.close();
    }
  }

  private void requirements() {
    html.element("h2", "Requirements").open("div", "id", "filter", "hidden", "");
    for (String kind : KINDS) {
      if (count(kind) > 0) {
        html.open("label")
            .single("input", "type", "checkbox", "value", kind, "checked", "")
            .text(" " + kind + " (" + count(kind) + ")")
            .close();
      }
    }
    html.single(
        "input",
        "type",
        "search",
        "id",
        "search",
        "placeholder",
        "Filter by id, clause or text",
        "aria-label",
        "Filter by id, clause or text");
    html.close().element("p", "", "id", "shown", "class", "quiet", "aria-live", "polite").newline();
    report.results().stream()
        .sorted(Comparator.comparingInt(result -> KINDS.indexOf(kind(result))))
        .forEach(this::result);
  }

  private void result(Result result) {
    Criterion requirement = result.requirement();
    html.open("article", "id", requirement.id(), "data-kind", kind(result));
    html.element("span", kind(result), "class", "badge " + kind(result)).open("div");
    html.open("h3")
        .element("code", requirement.id())
        .text(" ")
        .element("span", Wording.source(requirement, report.edition()), "class", "quiet")
        .close();
    html.element("p", requirement.text());
    if (result.verdict() == Verdict.SKIP) {
      html.element("p", "Skipped: " + result.reason(), "class", "quiet");
    } else {
      int shown = result.evidence().size();
      html.element(
          "p",
          (result.verdict() == Verdict.PASS ? "Held " : "Seen ")
              + (result.count() == 1 ? "once" : result.count() + " times")
              + (shown > 0 && shown < result.count() ? "; " + shown + " kept as evidence" : ""),
          "class",
          "quiet");
    }
    if (result.waiver() != null) {
      html.element(
          "p",
          (result.isMended()
                  ? "Now passes, but is still in the baseline: "
                  : "A " + result.verdict().label() + " that the baseline waives: ")
              + result.waiver(),
          "class",
          "waiver");
    }
    List<Evidence> evidence = result.evidence();
    if (!evidence.isEmpty()) {
      evidence(evidence.get(0));
    }
    if (evidence.size() > 1) {
      html.open("details").element("summary", (evidence.size() - 1) + " more");
      evidence.subList(1, evidence.size()).forEach(this::evidence);
      html.close();
    }
    html.close().close().newline();
  }

  private void evidence(Evidence evidence) {
    html.open("dl", "class", "evidence");
    fact("Expected", evidence.expected());
    fact("Observed", evidence.located());
    if (evidence.excerpt() != null) {
      bytes(evidence.excerpt());
    }
    if (!evidence.advice().isEmpty()) {
      fact("Hint", evidence.advice());
    }
    fact("Where", Wording.place(evidence, frames));
    html.close();
  }

  private void bytes(Excerpt excerpt) {
    html.element("dt", "From byte " + excerpt.start()).open("dd").open("code", "class", "bytes");
    for (int i = 0; i < excerpt.bytes().length(); i++) {
      String digits = HexFormat.of().toHexDigits((byte) excerpt.bytes().at(i));
      (excerpt.marks(i) ? html.element("mark", digits) : html.text(digits)).text(" ");
    }
    if (excerpt.offset() >= excerpt.start() + excerpt.bytes().length()) {
      html.element("mark", "(end of message)");
    }
    html.close().close();
  }
}

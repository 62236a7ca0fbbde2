package org.uadpspec.conformance.report;

import static org.uadpspec.spec.catalogue.Requirement.CHUNK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.NM_TIMESTAMP_SET;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.NM_WELL_FORMED;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_STRING;

import java.util.List;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Timeline;
import org.uadpspec.conformance.verdict.Exhibit.Unit;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.value.Bytes;

/** A report that uses every field. */
final class Samples {
  /** Text that a device or a profile might hold, and that must stay text. */
  static final String AWKWARD =
      "=1+1 <b id=\"injected\">]]></b></script><script>document.title='ran'</script> \" ' & \u001b[2J\u0000\n\u202e";

  private Samples() {}

  static Report full(String text) {
    Evidence evidence =
        new Evidence(
            42, text, text, text, Excerpt.of(Bytes.hex("b1 02 ba 08 00 00"), text, 1, 2), text);
    List<Result> results =
        List.of(
            new Result(NM_WELL_FORMED, Verdict.PASS, 300, List.of(), "", "mended since"),
            new Result(
                NM_VERSION,
                Verdict.INCONCLUSIVE,
                1,
                List.of(Evidence.of(0, "a case", "an answer", "none")),
                ""),
            new Result(NM_TIMESTAMP_SET, Verdict.WARN, 1, List.of(evidence), ""),
            new Result(FIXED_NM_HEADER, Verdict.FAIL, 12, List.of(evidence, evidence), ""),
            new Result(RAW_PAD_STRING, Verdict.FAIL, 1, List.of(evidence), "", text),
            new Result(CHUNK_LAYOUT, Verdict.SKIP, 0, List.of(), text));
    return new Report(
            text,
            text,
            Edition.V1_05,
            new Report.Counts(310, 300, 600),
            results,
            List.of(text),
            null)
        .withSeed(Long.MIN_VALUE)
        .withExhibits(exhibits(text))
        .claiming(
            ProfileReader.parse(
                "{name: x, publisher: {writerGroups: [{layout: periodic-fixed}]}}"));
  }

  private static List<Exhibit> exhibits(String text) {
    org.HdrHistogram.Histogram gaps = new org.HdrHistogram.Histogram(3);
    for (int i = 0; i < 6; i++) {
      gaps.recordValueWithCount(1_000_000 + 20_000 * i, (1000 >> (2 * i)) | 1);
    }
    return List.of(
        new Exhibit.Table(
            text,
            List.of(
                Measurement.count(text, 12),
                Measurement.time("longest gap", 1_250_000),
                new Measurement("lost", Double.NaN, Unit.PERCENT))),
        Exhibit.Histogram.of("Cycle gaps", Unit.NANOSECONDS, gaps),
        new Series(
            "Gaps under load",
            new Series.Axis("load", Unit.BITS_PER_SECOND),
            new Series.Axis(text, Unit.NANOSECONDS),
            List.of(
                new Series.Line(
                    text,
                    List.of(
                        new Series.Point(0, 1.1e6),
                        new Series.Point(5e7, 1.3e6),
                        new Series.Point(1e8, 4e6))))),
        new Timeline(
            "States",
            List.of(
                new Timeline.Lane(
                    text,
                    List.of(
                        new Timeline.Span("Waiting", 5, 300_000_000),
                        new Timeline.Span(text, 300_000_000, 900_000_000))),
                new Timeline.Lane(
                    "reader 1",
                    List.of(
                        new Timeline.Span("Waiting", 5, 500_000_000),
                        new Timeline.Span("Error", 500_000_000, 900_000_000))))));
  }
}

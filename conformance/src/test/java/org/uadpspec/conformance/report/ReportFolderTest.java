package org.uadpspec.conformance.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Merge;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.catalogue.Edition;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportFolderTest {
  @TempDir Path folder;

  private String written(Report report, String file) throws IOException {
    ReportFolder.create(folder).write(report);
    return Files.readString(folder.resolve(file));
  }

  private Document junit(Report report) throws Exception {
    written(report, "junit.xml");
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("junit.xml").toFile());
  }

  private static String console(Report report, boolean colour) {
    StringWriter out = new StringWriter();
    new ConsoleReport(report, new PrintWriter(out), colour)
        .print(report.source(), result -> report.source(), true);
    return out.toString();
  }

  @Test
  void aReportReadsBackWhole() throws IOException {
    for (Report report :
        List.of(
            Samples.full(Samples.AWKWARD).asStrict().asInterrupted(),
            Merge.of(List.of(Samples.full("a"), Samples.full("b"))),
            Report.unfinished("", "x", Edition.V1_04))) {
      written(report, "report.json");

      assertThat(StoredReport.read(folder)).isEqualTo(report);
    }
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("report.json", "report.html", "junit.xml", "results.csv");
  }

  /** The sample stands for reports in users' archives, so it is never regenerated. */
  @Test
  void aReportOfFormat1StillOpens() throws Exception {
    Report stored = StoredReport.read(Path.of(getClass().getResource("format-1.json").toURI()));

    assertThat(stored)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFields("run.toolVersion")
        .isEqualTo(Samples.full("press"));
    assertThat(stored.run().toolVersion()).isEqualTo("0.1.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "formatVersion" : 1 | "formatVersion" : 2   | it has format 2
      "nm-version"        | "nm-later"            | the id 'nm-later' is unknown
      "frames" : 310      | "frames" : "many"     | 'frames' is of the wrong type
      "frames" : 310,     | "frames" : 310        | not valid JSON
      """)
  void refusesWhatItCannotReadWhole(String right, String wrong, String cause) throws IOException {
    Files.writeString(
        folder.resolve("report.json"),
        written(Samples.full("press"), "report.json").replace(right, wrong));

    assertThatThrownBy(() -> StoredReport.read(folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void foreignTextStaysTextInXmlCsvAndTheTerminal() throws Exception {
    Report report = Samples.full(Samples.AWKWARD + "\ud800");

    Document xml = junit(report);

    assertThat(xml.getDocumentElement().getAttribute("name"))
        .contains("<b id=\"injected\">]]>", "\\u001b");
    assertThat(xml.getElementsByTagName("b").getLength()).isZero();
    assertThat(written(report, "results.csv"))
        .hasLineCount(7)
        .contains(",\"'=1+1 <b id=\"\"injected\"\">")
        .doesNotContain(",\"=");
    assertThat(console(report, false))
        .doesNotContain("\u001b", "\u0000", "\u202e")
        .contains("\\u001b[2J");
  }

  @Test
  void junitShowsWaiversAsSkipsAndStrictWarningsAsFailures() throws Exception {
    Element lenient = junit(Samples.full("press")).getDocumentElement();
    Element strict = junit(Samples.full("press").asStrict()).getDocumentElement();

    assertThat(
            List.of(
                lenient.getAttribute("failures"),
                lenient.getAttribute("skipped"),
                strict.getAttribute("failures")))
        .containsExactly("1", "2", "2");
    assertThat(strict.getElementsByTagName("failure").getLength()).isEqualTo(2);
  }

  @Test
  void theConsoleSumsUpExhibitsWaiversAndFacets() {
    assertThat(console(Samples.full("press"), false))
        .contains(
            "longest gap  1.25 ms",
            "lost         not measured",
            "1334 values, min ",
            "reader 1: Waiting > Error",
            "at most 4 ms, at load 100 Mbit/s",
            "WAIVED raw-pad-string",
            "mended: nm-well-formed",
            "facet Publisher UADP Periodic Fixed Layout: failed",
            "seed -9223372036854775808",
            "FAIL: 1 passed, 1 failed, 1 warned, 1 waived, 1 inconclusive, 1 skipped");
    assertThat(console(Samples.full("press"), true)).contains("\u001b[1;31mFAIL\u001b[0m");
  }

  @Test
  void emptyExhibitsAreDrawnWithoutNonsense() throws IOException {
    Exhibit.Series.Axis axis = new Exhibit.Series.Axis("a", Exhibit.Unit.COUNT);
    Report report =
        Samples.full("press")
            .withExhibits(
                List.of(
                    Exhibit.Histogram.of(
                        "h", Exhibit.Unit.BYTES, new org.HdrHistogram.Histogram(2)),
                    new Exhibit.Timeline("t", List.of(new Exhibit.Timeline.Lane("l", List.of()))),
                    new Exhibit.Series(
                        "s",
                        axis,
                        axis,
                        List.of(
                            new Exhibit.Series.Line(
                                "l",
                                List.of(
                                    new Exhibit.Series.Point(1, Double.NaN),
                                    new Exhibit.Series.Point(1, 0)))))));

    assertThat(written(report, "report.html") + console(report, false))
        .doesNotContain("NaN", "Infinity")
        .contains("0 values");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("kept"), "old");

    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write("half");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageEndingWith("kept: No space left on device");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept");
  }
}

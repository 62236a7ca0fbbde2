package org.uadpspec.conformance.report;

import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.uadpspec.conformance.verdict.FacetResult;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;

/** Writes junit.xml: a test for each requirement, so that a CI server shows the verdicts. */
final class JunitReport {
  private final Report report;
  private final String frames;
  private final XMLStreamWriter xml;

  private JunitReport(Report report, String frames, XMLStreamWriter xml) {
    this.frames = frames;
    this.report = report;
    this.xml = xml;
  }

  static void write(Report report, String frames, Writer out) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      new JunitReport(report, frames, xml).suite();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void suite() throws XMLStreamException {
    // A run without a verdict must not look green, even where every single result is a skip.
    boolean blind = !report.whyNoVerdict().isEmpty();
    int extra = blind ? 1 : 0;
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", Printable.of("uadpspec: " + report.subject()));
    xml.writeAttribute("tests", Integer.toString(report.results().size() + extra));
    xml.writeAttribute(
        "failures", Long.toString(report.results().stream().filter(this::fails).count()));
    xml.writeAttribute("errors", Long.toString(report.count(Verdict.INCONCLUSIVE) + extra));
    xml.writeAttribute("skipped", Long.toString(report.count(Verdict.SKIP) + report.waived()));
    properties();
    if (blind) {
      startCase("verdict");
      detail("error", report.whyNoVerdict(), "");
      xml.writeEndElement();
    }
    for (Result result : report.results()) {
      testCase(result);
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.writeCharacters("\n");
  }

  private boolean fails(Result result) {
    return result.weight(report.run().strict()) == Verdict.FAIL;
  }

  private void properties() throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("properties");
    property("toolVersion", report.run().toolVersion());
    property("standard", report.edition().label());
    if (report.seed() != null) {
      property("seed", report.seed().toString());
    }
    for (FacetResult facet : report.facets()) {
      if (facet.isClaimed()) {
        property("facet." + facet.facet().id(), Wording.facet(facet));
      }
    }
    xml.writeEndElement();
  }

  private void property(String name, String value) throws XMLStreamException {
    xml.writeEmptyElement("property");
    xml.writeAttribute("name", name);
    xml.writeAttribute("value", Printable.of(value));
  }

  private void testCase(Result result) throws XMLStreamException {
    startCase(result.requirement().id());
    if (result.isWaived()) {
      detail("skipped", "waived: " + result.waiver(), explanation(result));
      xml.writeEndElement();
      return;
    }
    switch (result.weight(report.run().strict())) {
      case SKIP -> detail("skipped", result.reason(), "");
      case FAIL -> detail("failure", result.evidence().get(0).message(), explanation(result));
      case INCONCLUSIVE -> detail("error", result.evidence().get(0).message(), explanation(result));
      case WARN -> {
        xml.writeStartElement("system-out");
        xml.writeCharacters("WARN " + explanation(result));
        xml.writeEndElement();
      }
      case PASS -> {}
    }
    xml.writeEndElement();
  }

  private void startCase(String name) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "uadpspec");
    xml.writeAttribute("name", name);
  }

  private void detail(String element, String message, String text) throws XMLStreamException {
    xml.writeStartElement(element);
    xml.writeAttribute("message", Printable.of(message.replace('\n', ' ')));
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  private String explanation(Result result) {
    return Wording.explanation(result, report.edition(), frames);
  }
}

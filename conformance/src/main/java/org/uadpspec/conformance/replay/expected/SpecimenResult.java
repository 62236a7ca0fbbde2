package org.uadpspec.conformance.replay.expected;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.WholeFile;

/**
 * How one capture of a folder fared.
 *
 * @param details how it differs, or why that cannot be said
 */
public record SpecimenResult(String name, State state, List<String> details) {
  /** The ways in which it can end, each with its word. */
  public enum State {
    SAME("ok"),
    WRITTEN("written"),
    /** It has no expected result, cannot be read, or gave no verdict. */
    UNKNOWN("UNKNOWN"),
    DIFFERENT("DIFFERS");

    private final String word;

    State(String word) {
      this.word = word;
    }

    @Override
    public String toString() {
      return word;
    }
  }

  /** Writes JUnit XML with a test for each capture. */
  public static void writeJunit(Path file, String suite, List<SpecimenResult> all)
      throws IOException {
    WholeFile.write(
        file,
        out -> {
          try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", Printable.of("uadpspec: " + suite));
            xml.writeAttribute("tests", Integer.toString(all.size()));
            xml.writeAttribute("failures", Long.toString(count(all, State.DIFFERENT)));
            xml.writeAttribute("errors", Long.toString(count(all, State.UNKNOWN)));
            for (SpecimenResult result : all) {
              result.writeCase(xml);
            }
            xml.writeEndDocument();
            xml.close();
          } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  public static long count(List<SpecimenResult> all, State state) {
    return all.stream().filter(result -> result.state == state).count();
  }

  private void writeCase(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "uadpspec.captures");
    xml.writeAttribute("name", Printable.of(name));
    if (state == State.DIFFERENT || state == State.UNKNOWN) {
      xml.writeEmptyElement(state == State.DIFFERENT ? "failure" : "error");
      xml.writeAttribute("message", Printable.of(String.join("; ", details)));
    }
    xml.writeEndElement();
  }
}

package org.uadpspec.spec.monitoring.specification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/** Holds the specification to the model, the catalogue and the codec. */
class SpecificationTest {
  private static final Path DOCUMENT = Path.of("monitoring", "README.md");
  private static final String REGENERATE =
      "mvn test -pl spec -Dtest=SpecificationTest -Dmonitoring.regenerate";

  @Test
  void itsTablesAndDiagramsAreTheModels() throws IOException {
    assertCurrent(ModelSections.all());
  }

  @Test
  void itsFindingsAreThoseOfTheExploration() throws IOException {
    assertCurrent(new ExplorationSections().all());
  }

  @Test
  void theProducingExampleSaysWhatItsNotesSay() throws IOException {
    DataSetMessage message = example("producing");

    assertThat(message.header().valid()).isTrue();
    assertThat(message.header().sequenceNumber()).isEqualTo(7);
    assertThat(message.statusBlock())
        .containsExactly(
            ReaderStatus.of(
                PublisherId.of(PublisherId.Type.UINT16, 2234),
                100,
                1,
                ReaderState.CONSUMING.code()));
    assertThat(message.field(0).bare()).isEqualTo(new Value.Scalar(BuiltInType.UINT32, 42));
  }

  @Test
  void theCreatingExampleSaysWhatItsNotesSay() throws IOException {
    DataSetMessage message = example("creating");

    assertThat(message.header().valid()).isFalse();
    assertThat(message.statusBlock())
        .containsExactly(
            ReaderStatus.of(
                PublisherId.of(PublisherId.Type.UINT64, 4660),
                1,
                7,
                ReaderState.RECEIVING_AND_READY.code()),
            ReaderStatus.of(PublisherId.of("C"), 0, 0, ReaderState.WAITING.code()));
  }

  private static DataSetMessage example(String name) throws IOException {
    String block =
        between(Files.readString(DOCUMENT), "<!-- bytes: " + name + " -->\n```text\n", "```")
            .group(1);
    byte[] bytes =
        HexFormat.of()
            .parseHex(
                block
                    .lines()
                    .map(line -> line.substring(0, line.indexOf("  ")).replace(" ", ""))
                    .collect(Collectors.joining()));
    Decoded decoded = new Decoder(List.of()).decode(bytes);
    assertThat(decoded.error()).isNull();
    assertThat(Encoder.encode(decoded.message())).isEqualTo(bytes);
    return decoded.message().dataSetMessages().get(0);
  }

  private static void assertCurrent(Map<String, String> sections) throws IOException {
    String document = Files.readString(DOCUMENT);
    for (Map.Entry<String, String> section : sections.entrySet()) {
      Matcher found =
          between(document, "<!-- generated: " + section.getKey() + " -->\n", "<!-- end -->");
      String current = "\n" + section.getValue() + "\n";
      if (Boolean.getBoolean("monitoring.regenerate")) {
        document =
            document.substring(0, found.start(1)) + current + document.substring(found.end(1));
        Files.writeString(DOCUMENT, document);
      } else {
        assertThat(found.group(1))
            .as("'%s' in spec/%s is stale. Run: %s", section.getKey(), DOCUMENT, REGENERATE)
            .isEqualTo(current);
      }
    }
  }

  private static Matcher between(String document, String start, String end) {
    Matcher matcher =
        Pattern.compile(Pattern.quote(start) + "(.*?)" + Pattern.quote(end), Pattern.DOTALL)
            .matcher(document);
    assertThat(matcher.find())
        .as("spec/%s has a part that starts with %s", DOCUMENT, start)
        .isTrue();
    return matcher;
  }
}

package org.uadpspec.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;

/** The limits of what netload and fuzz prepare to send. */
class LargeFloodTest extends LargeInputs {
  private static final Path REFERENCE = Path.of("../profiles/reference.yaml");

  @Test
  void aClassOfManyLargeScenariosFitsAndTooManySizesAreRefused() throws Exception {
    String sizes = String.join(", ", Collections.nCopies(16, "1514"));
    String many =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    "- {name: s%d, traffic: uadp-unfinished-chunks, rate: r, sizes: [%s]}"
                        .formatted(i, sizes))
            .collect(joining("\n", "classes: [{name: lab, rates: {r: 1%}}]\nscenarios:\n", "\n"));
    Function<Path, Object[]> dryRun =
        classes ->
            new Object[] {
              "netload", "--device", REFERENCE, "--classes", classes, "--class", "lab", "--dry-run"
            };
    expect(run(dryRun.apply(file("many.yaml", many))), 0, "100 of 100 scenarios");
    expect(
        run(dryRun.apply(file("sizes.yaml", many.replace("[1514", "[60, 1514")))),
        2,
        "at most 16 sizes");
  }

  @Test
  void theFuzzerPreparesAWideReaderAndALargeCorpus() throws Exception {
    Path corpus = folder.resolve("corpus.pcapng");
    try (PcapngWriter writer = PcapngWriter.create(corpus)) {
      for (int i = 0; i < 300; i++) {
        writer.write(i, frame(keyFrame(1, 1, i, 20_000)), Frame.Direction.UNKNOWN, null);
      }
    }
    String fields =
        IntStream.range(0, 1000)
            .mapToObj(i -> "{name: f" + i + ", type: UInt32}")
            .collect(joining(", ", ", fields: [", "]"));
    Path blind =
        file(
            "blind.yaml",
            "name: x\ntransport: {subscribes: '%s'}\nsubscriber: {readers: [%s]}"
                .formatted(url, READER.formatted(1, fields)));
    // This is found out once the sweep has been planned.
    expect(
        run("fuzz", "--device", blind, "--corpus", corpus, "--report-dir", folder),
        2,
        "fuzz could see no fault");
    expect(run("fuzz", "--device", blind, "--rerun", corpus), 2, "is no finding of fuzz");
  }
}

package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;
import static org.uadpspec.cli.Invocation.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every recording in pcaps/ gets the verdict that stands beside it. */
class ReplayedPcapTest {
  @TempDir Path folder;

  static List<String> captures() throws IOException {
    try (Stream<Path> files = Files.list(Invocation.PCAPS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".pcap") || name.endsWith(".pcapng"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("captures")
  void getsItsVerdict(String name) throws IOException {
    JsonNode expected = expected(name);

    Invocation check =
        Invocation.of("check", pcap(name), "--device", profile(name), "--report-dir", folder);

    assertThat(check.exit()).as(check.toString()).isEqualTo(expected.get("exit").asInt());
    JsonNode report = Invocation.report(folder);
    for (String count : List.of("networkMessages", "dataSetMessages")) {
      assertThat(report.get(count)).as(count).isEqualTo(expected.get(count));
    }
    for (String verdict : List.of("fail", "warn")) {
      assertThat(Invocation.ids(report, verdict))
          .as(check.out())
          .containsExactlyInAnyOrderElementsOf(texts(expected.get(verdict)));
    }
  }

  /** The evidence of a live test also holds what the tester sent, which is faulty on purpose. */
  static List<String> withoutTheTester() throws IOException {
    return captures().stream().filter(name -> pcap(name).toString().endsWith(".pcap")).toList();
  }

  @ParameterizedTest
  @MethodSource("withoutTheTester")
  void withoutItsProfileIsFoundAndBlamedForNothingElse(String name) throws IOException {
    JsonNode expected = expected(name);

    Invocation check = Invocation.of("check", pcap(name), "--report-dir", folder);

    JsonNode report = Invocation.report(folder);
    assertThat(check.exit()).as(check.toString()).isIn(0, expected.get("exit").asInt());
    assertThat(report.get("networkMessages").asInt()).isEqualTo(allMessages(expected));
    assertThat(texts(expected.get("fail"))).containsAll(Invocation.ids(report, "fail"));
  }

  @ParameterizedTest
  @MethodSource("withoutTheTester")
  void decodesToWhatWasConfigured(String name) throws IOException {
    JsonNode expected = expected(name);

    Invocation decode =
        Invocation.of("decode", pcap(name), "--device", profile(name), "--format", "jsonl");

    assertThat(decode.out()).hasLineCount(allMessages(expected));
    if (expected.has("first")) {
      assertContains("first", decode.firstLine(), expected.get("first"));
    }
  }

  private static JsonNode expected(String name) throws IOException {
    return Invocation.JSON.readTree(Invocation.PCAPS.resolve(name + ".expected.json").toFile());
  }

  private static int allMessages(JsonNode expected) {
    return expected.get("networkMessages").asInt() + expected.path("peerMessages").asInt();
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  private static void assertContains(String path, JsonNode actual, JsonNode wanted) {
    if (wanted.isObject()) {
      wanted.forEachEntry(
          (key, value) -> assertContains(path + "." + key, actual.path(key), value));
    } else if (wanted.isArray()) {
      assertThat(actual).as(path).hasSameSizeAs(wanted);
      for (int i = 0; i < wanted.size(); i++) {
        assertContains(path + "[" + i + "]", actual.get(i), wanted.get(i));
      }
    } else {
      assertThat(actual).as(path).isEqualTo(wanted);
    }
  }
}

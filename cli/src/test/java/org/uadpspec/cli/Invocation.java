package org.uadpspec.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, and what it printed. */
record Invocation(int exit, String out, String err) {
  static final Path PCAPS = Path.of("..", "pcaps");
  static final ObjectMapper JSON = new ObjectMapper();

  static Invocation of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Invocation withInput(byte[] input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
    int exit = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }

  static Path pcap(String name) {
    Path commented = PCAPS.resolve(name + ".pcapng");
    return Files.exists(commented) ? commented : PCAPS.resolve(name + ".pcap");
  }

  static Path profile(String name) {
    return PCAPS.resolve(name + ".yaml");
  }

  static JsonNode report(Path folder) throws IOException {
    return JSON.readTree(folder.resolve("report.json").toFile());
  }

  /** The ids that a report gives this verdict. */
  static List<String> ids(JsonNode report, String verdict) {
    return report
        .get("results")
        .valueStream()
        .filter(result -> result.get("verdict").asText().equals(verdict))
        .map(result -> result.get("id").asText())
        .toList();
  }

  JsonNode firstLine() throws IOException {
    return JSON.readTree(out.lines().findFirst().orElseThrow());
  }
}

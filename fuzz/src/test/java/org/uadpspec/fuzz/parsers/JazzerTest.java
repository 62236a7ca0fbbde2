package org.uadpspec.fuzz.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A few seeded seconds; -Djazzer.seconds=N makes it a long run with a fresh seed. */
class JazzerTest {
  private static final int RUNS = 500;

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void ourParsersRefuseBadInputAndNeverBreakOnIt(@TempDir Path corpus) throws Exception {
    Parsers.seed(corpus);
    Integer seconds = Integer.getInteger("jazzer.seconds");
    Path log = Path.of("target", "jazzer.log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:+EnableDynamicAgentLoading",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Parsers.class.getName(),
                "--instrumentation_includes=org.uadpspec.**",
                // Hooks in every library would take most of a short run to install.
                "--custom_hook_includes=org.uadpspec.**",
                "--reproducer_path=target",
                "-artifact_prefix=target/",
                "-timeout=60",
                "-max_len=8192"));
    command.addAll(
        seconds == null
            ? List.of("-seed=1", "-runs=" + RUNS)
            : List.of("-max_total_time=" + seconds, "--keep_going=20"));
    command.add(corpus.toString());
    Process jazzer =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      int exit = jazzer.waitFor();
      String output = Files.readString(log, StandardCharsets.ISO_8859_1);

      assertThat(output).containsPattern("Done \\d+ runs").doesNotContain("== Java Exception");
      // Without instrumentation it would throw the seeds away, and try only a few bytes.
      assertThat(output).containsPattern("INITED cov: \\d{4}");
      assertThat(exit).isZero();
    } finally {
      jazzer.destroyForcibly();
    }
  }
}

package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.uadpspec.wire.capture.Frame.Direction;
import org.uadpspec.wire.capture.PcapngWriter;

/** Runs a command in a process of its own, with a heap of 128 MB. */
final class SmallHeap {
  private SmallHeap() {}

  /** Pipes so many frames into it, 100 µs apart. All its output is in {@code out}. */
  static Invocation check(Path folder, int frames, IntFunction<byte[]> frame, String... options)
      throws IOException, InterruptedException {
    return run(
        folder,
        frames,
        frame,
        Stream.concat(Stream.of("check", "-"), Stream.of(options)).toArray());
  }

  /** The same for any command. */
  static Invocation run(Path folder, int frames, IntFunction<byte[]> frame, Object... arguments)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      try (PcapngWriter capture = new PcapngWriter(process.getOutputStream())) {
        for (int i = 0; i < frames; i++) {
          capture.write(i * 100_000L, frame.apply(i), Direction.UNKNOWN, null);
        }
      } catch (IOException e) {
        // It has stopped reading, and its output says why.
      }
      Invocation run = new Invocation(process.waitFor(), Files.readString(output), "");
      assertThat(run.out()).doesNotContain("out of memory", "Exception", "Error:");
      return run;
    } finally {
      process.destroyForcibly();
    }
  }
}

package org.uadpspec.conformance.netload;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether more threads want this machine's processors than it has. A device that shares them
 * then lacks the time to take load in, however punctual the tester, which needs little, still is.
 */
final class Crowd {
  private static final long SAMPLING = 50 * MILLISECOND;

  private final IntSupplier surplus;
  private long due = Long.MIN_VALUE;
  private long sum;
  private int samples;

  /** {@code surplus} gives the runnable threads, other than the caller, less the processors. */
  Crowd(IntSupplier surplus) {
    this.surplus = surplus;
  }

  /** Where Linux does not tell, nothing is known to wait. */
  static int surplusOfThisMachine() {
    try {
      List<String> lines = Files.readAllLines(Path.of("/proc/stat"));
      int processors = (int) lines.stream().filter(line -> line.matches("cpu\\d.*")).count();
      String key = "procs_running ";
      return lines.stream()
          .filter(line -> line.startsWith(key))
          .mapToInt(line -> Integer.parseInt(line.substring(key.length()).strip()) - 1 - processors)
          .findFirst()
          .orElse(0);
    } catch (IOException notLinux) {
      return 0;
    }
  }

  void begin() {
    due = Long.MIN_VALUE;
    sum = 0;
    samples = 0;
  }

  void poll(long now) {
    if (now >= due) {
      due = now + SAMPLING;
      sum += surplus.getAsInt();
      samples++;
    }
  }

  /** Null unless threads were waiting most of the time since {@link #begin}. */
  @Nullable String excuse() {
    return 2 * sum > samples
        ? String.format(
            Locale.ROOT,
            "the device shares this machine, on which %.1f threads were waiting for a processor",
            (double) sum / samples)
        : null;
  }
}

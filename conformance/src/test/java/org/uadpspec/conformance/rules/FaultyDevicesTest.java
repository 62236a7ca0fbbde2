package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.profile.Durations.MICROSECOND;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.rules.Design.Header;
import org.uadpspec.conformance.rules.Simulation.Pace;
import org.uadpspec.wire.framing.Datagram;

/** What excuses a sound device does not hide a faulty one. */
class FaultyDevicesTest {
  private static final List<Mishap> MISHAPS =
      List.of(
          Mishap.NONE,
          Mishap.ONE_LOSS,
          Mishap.BURSTS_OF_LOSS,
          Mishap.HEAVY_LOSS,
          Mishap.MIRROR,
          Mishap.REORDERING);

  private static final List<Header> NUMBERED =
      Arrays.stream(Header.values()).filter(header -> header != Header.NO_NUMBERS).toList();

  @Test
  void aNumberThatStepsByTwo() {
    assertNumbersFail(count -> 2 * count, MISHAPS);
  }

  @Test
  void aNumberThatStandsStill() {
    assertNumbersFail(count -> 0, MISHAPS);
    assertNumbersFail(count -> 77, MISHAPS);
  }

  @Test
  void aNumberThatCountsDown() {
    assertNumbersFail(count -> 5000 - count, MISHAPS);
  }

  @Test
  void aNumberThatWrapsEarly() {
    assertNumbersFail(count -> count % 30, MISHAPS.subList(0, 2));
    assertNumbersFail(count -> (200 + count) % 256, List.of(Mishap.NONE, Mishap.MIRROR));
    assertNumbersFail(count -> (32_700 + count) % 32_768, List.of(Mishap.NONE, Mishap.MIRROR));
  }

  @Test
  void aNumberThatWrapsToOne() {
    assertNumbersFail(count -> 1 + (65_500 + count) % 65_535, List.of(Mishap.NONE, Mishap.MIRROR));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 1100",
    "1000, 1300",
    "1000, 500",
    "20000, 10000",
    "20000, 17000",
    "20000, 23000",
    "20000, 30000",
    "20000, 40000",
    "1000000, 1100000"
  })
  void aWrongRate(long configuredMicros, long sentMicros) {
    // Within the default jitter, only a number tells a lost message from a slow cycle.
    List<Header> headers = configuredMicros > 1000 ? List.of(Header.values()) : NUMBERED;
    assertFails(
        headers,
        configuredMicros * MICROSECOND,
        MISHAPS,
        "time-interval",
        device -> device.gap = cycle -> sentMicros * MICROSECOND + cycle * 37L % 1000);
  }

  @Test
  void aCycleThatWandersFrom92To112Milliseconds() {
    Random wander = new Random(1);
    assertFails(
        List.of(Header.values()),
        100 * MILLISECOND,
        MISHAPS,
        "time-interval",
        device -> device.gap = cycle -> 92 * MILLISECOND + wander.nextInt(20_000_000));
    assertFails(
        List.of(Header.values()),
        100 * MILLISECOND,
        MISHAPS,
        "time-interval",
        device -> device.gap = cycle -> (cycle % 2 == 0 ? 92 : 112) * MILLISECOND);
  }

  private static void assertNumbersFail(IntUnaryOperator number, List<Mishap> mishaps) {
    assertFails(
        NUMBERED,
        20 * MILLISECOND,
        mishaps,
        "seq-",
        device -> {
          device.groupNumber = number;
          device.writerNumber = number;
        });
  }

  private static void assertFails(
      List<Header> headers,
      long interval,
      List<Mishap> mishaps,
      String id,
      Consumer<Simulation> fault) {
    List<String> missed = new ArrayList<>();
    for (Header header : headers) {
      Design design = Design.plain(header, interval, 0);
      for (Mishap mishap : mishaps) {
        Random random = new Random(2);
        Simulation device = new Simulation(design, random);
        device.cycles = 200;
        fault.accept(device);
        List<Datagram> seen = mishap.befall(device.run(Pace.EXACT), random);
        if (Wires.failures(Wires.judge(design.profile(), seen, false)).stream()
            .noneMatch(failure -> failure.startsWith(id))) {
          missed.add(header + " with " + mishap);
        }
      }
    }
    assertThat(missed).isEmpty();
  }
}

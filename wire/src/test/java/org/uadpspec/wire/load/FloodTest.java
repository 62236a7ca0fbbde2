package org.uadpspec.wire.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.wire.link.BulkOutlet;
import org.uadpspec.wire.link.LinkException;
import org.uadpspec.wire.link.VirtualClock;

class FloodTest {
  private static final long SECOND = 1_000_000_000;
  private static final List<byte[]> SMALLEST = List.of(new byte[18]);

  private final VirtualClock clock = new VirtualClock();
  private final List<Long> times = new ArrayList<>();

  private Flood.Outcome run(Load load, BulkOutlet outlet, long stallAt, long stall) {
    Flood flood = new Flood(outlet, load, SECOND);
    while (!flood.isOver()) {
      clock.sleepUntil(flood.nextWake());
      if (clock.now() - VirtualClock.START >= stallAt) {
        clock.sleepUntil(VirtualClock.START + stallAt + stall);
      }
      flood.wake(clock.now());
    }
    return flood.outcome();
  }

  private Flood.Outcome run(Load load, long stall) {
    return run(load, BulkOutlet.of(packet -> times.add(clock.now())), SECOND / 2, stall);
  }

  private int mostInAWindow() {
    int most = 0;
    int first = 0;
    for (int last = 0; last < times.size(); last++) {
      while (times.get(last) - times.get(first) >= Load.WINDOW) {
        first++;
      }
      most = Math.max(most, last - first + 1);
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource({
    "1e4, 15, 1",
    "1e6, 1489, 2",
    "5e6, 7441, 8",
    "1e8, 148810, 149",
    "1e9, 1488096, 1489"
  })
  void smallestFramesCost84BytesAndComeEvenly(double bitsPerSecond, long frames, int inAWindow) {
    Flood.Outcome outcome = run(new Load(SMALLEST, 42, new Pace.Even(bitsPerSecond)), 0);

    assertThat(outcome.frames()).isEqualTo(frames).isEqualTo(times.size());
    assertThat(outcome.reached()).isGreaterThan(0.999);
    assertThat(mostInAWindow()).isEqualTo(inAWindow);
    assertThat(outcome.worstWindow()).isEqualTo(84L * inAWindow);
  }

  @Test
  void aStallIsNotMadeUpForByABurstAndShowsInTheOutcome() {
    Flood.Outcome outcome = run(new Load(SMALLEST, 42, new Pace.Even(1e7)), SECOND / 5);

    assertThat(mostInAWindow()).isEqualTo(15);
    assertThat(outcome.reached()).isBetween(0.79, 0.83);
    assertThat(outcome.lateness()).isCloseTo(SECOND / 5, within(Load.WINDOW));
  }

  @Test
  void aRoundOfSpacedFramesIsFollowedByItsPause() {
    List<byte[]> round = Collections.nCopies(50, new byte[60]);

    Flood.Outcome outcome = run(new Load(round, 0, new Pace.Spaced(1_000_000, 950_000_000)), 0);

    assertThat(times).hasSize(50).endsWith(VirtualClock.START + 49_000_000);
    assertThat(outcome.reached()).isEqualTo(1);
  }

  @Test
  void whatTheSystemRefusesIsNotCountedAsSent() {
    BulkOutlet refusing =
        BulkOutlet.of(
            packet -> {
              throw new LinkException("no carrier");
            });

    Flood.Outcome outcome = run(new Load(SMALLEST, 42, new Pace.Even(1e6)), refusing, 0, 0);

    assertThat(outcome.frames()).isZero();
    assertThat(outcome.reached()).isZero();
    assertThat(outcome.refusal()).isEqualTo("no carrier");
  }
}

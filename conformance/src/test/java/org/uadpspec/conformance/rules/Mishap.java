package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MICROSECOND;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.uadpspec.wire.framing.Datagram;

/** What a network or a capturing machine does to a stream. */
enum Mishap {
  NONE,
  ONE_LOSS,
  BURSTS_OF_LOSS,
  HEAVY_LOSS,
  MIRROR,
  DELAYED_MIRROR,
  REORDERING,
  SHORT_SNAP_LENGTH,
  COARSE_CLOCK,
  BATCHED_CLOCK,
  NO_CLOCK,
  PATCHY_CLOCK;

  List<Datagram> befall(List<Datagram> sent, Random random) {
    List<Datagram> seen = new ArrayList<>();
    int victim = random.nextInt(sent.size());
    long delay = this == MIRROR ? 5 * MICROSECOND : 1 + random.nextInt(15_000_000);
    int snapLength = 1 + random.nextInt(70);
    long tick = new long[] {1000, 4000, 10_000, 15_625, 1_000_000}[random.nextInt(5)] * MICROSECOND;
    long batch = sent.get(0).time();
    long batchLength = usualBatch(sent, random);
    for (int i = 0; i < sent.size(); i++) {
      Datagram frame = sent.get(i);
      switch (this) {
        case NONE, REORDERING -> seen.add(frame);
        case ONE_LOSS -> addIf(i != victim, frame, seen);
        case BURSTS_OF_LOSS -> addIf((i + victim) % 50 >= 9, frame, seen);
        case HEAVY_LOSS -> addIf(random.nextInt(10) >= 3, frame, seen);
        case MIRROR, DELAYED_MIRROR ->
            seen.addAll(List.of(frame, frame.withTime(frame.time() + delay)));
        case SHORT_SNAP_LENGTH -> seen.add(cut(frame, snapLength));
        case COARSE_CLOCK -> seen.add(frame.withTime(frame.time() / tick * tick));
        case BATCHED_CLOCK -> {
          while (batch < frame.time()) {
            batch += batchLength + random.nextInt(20_000);
          }
          seen.add(frame.withTime(batch + i));
        }
        case NO_CLOCK -> seen.add(frame.withTime(Datagram.NO_TIME));
        case PATCHY_CLOCK -> seen.add(i / 20 % 3 == 1 ? frame.withTime(Datagram.NO_TIME) : frame);
      }
    }
    if (this == MIRROR || this == DELAYED_MIRROR) {
      seen.sort(Comparator.comparingLong(Datagram::time));
    }
    for (int i = victim % 20;
        this == REORDERING && i + 2 < seen.size();
        i += 20 + random.nextInt(20)) {
      int other = i + 1 + random.nextInt(2);
      Datagram early = seen.get(i);
      seen.set(i, seen.get(other).withTime(early.time()));
      seen.set(other, early.withTime(sent.get(other).time()));
    }
    return seen;
  }

  /** Up to 45 ms where that gathers many frames; else within the default jitter. */
  private static long usualBatch(List<Datagram> sent, Random random) {
    long span = sent.get(sent.size() - 1).time() - sent.get(0).time();
    return span < 3 * SECOND ? 30 * MILLISECOND + random.nextInt(15_000_000) : MILLISECOND;
  }

  private static void addIf(boolean arrives, Datagram frame, List<Datagram> seen) {
    if (arrives) {
      seen.add(frame);
    }
  }

  private static Datagram cut(Datagram whole, int snapLength) {
    int kept = Math.min(snapLength, whole.payload().length);
    return new Datagram(
        0,
        whole.time(),
        whole.source(),
        whole.destination(),
        Arrays.copyOf(whole.payload(), kept),
        whole.payload().length - kept,
        null,
        whole.frameLength(),
        whole.mayBePadded(),
        -1,
        false);
  }
}

package org.uadpspec.conformance.rules;

import org.uadpspec.wire.framing.Datagram;

/**
 * Follows one sequence number and says what each step looks like. A capture loses, repeats and
 * reorders frames, and a device may restart, so few steps prove a fault by themselves.
 */
final class SequenceCounter {
  /** How a number relates to those before it. */
  enum Step {
    FIRST,
    NEXT,
    SAME,
    /** Newer, with numbers missing in between. */
    GAP,
    /** One of the missing numbers. */
    LATE,
    /** Older, and seen before. */
    STRAY,
    /** Too far off for loss or delay to explain. */
    WILD,
    /** The count goes on from a stray or wild number. */
    JUMP,
    /** The count begins anew, at its start or after a pause. */
    RESTART;

    /** Whether the message is out of its place, and so says nothing about the stream's state. */
    boolean isOutOfOrder() {
      return this == LATE || this == STRAY;
    }
  }

  private static final int REMEMBERED = 64;

  private final long mask;
  private boolean started;
  private long last;
  private long previous;
  private long outlier = -1;

  /** Bit i is set if the number i + 1 before the last has not been seen. */
  private long missing = -1;

  private long lastTime;
  private long usualGap;
  private long gap;

  SequenceCounter(int bits) {
    mask = (1L << bits) - 1;
  }

  Step observe(long number, long time) {
    previous = last;
    gap = time == Datagram.NO_TIME || !started ? 0 : time - lastTime;
    Step step = started ? classify(number) : Step.FIRST;
    started = true;
    outlier = (step == Step.STRAY || step == Step.WILD) ? number : -1;
    switch (step) {
      case NEXT -> {
        // The longest recent gap, since a cycle may be a burst of messages and then silence.
        usualGap = Math.max(gap, usualGap - (usualGap >> 4));
        advance(number, time, missing << 1);
      }
      case GAP -> {
        long distance = distanceTo(number);
        advance(
            number,
            time,
            distance >= REMEMBERED ? -1 : missing << distance | ((1L << (distance - 1)) - 1));
      }
      case FIRST, JUMP, RESTART -> advance(number, time, -1);
      case LATE -> missing &= ~(1L << (((last - number) & mask) - 1));
      case SAME, STRAY, WILD -> {}
    }
    return step;
  }

  private void advance(long number, long time, long nowMissing) {
    last = number;
    lastTime = time;
    missing = nowMissing;
  }

  private Step classify(long number) {
    long ahead = (number - last) & mask;
    long behind = (last - number) & mask;
    long quarter = (mask + 1) / 4;
    if (ahead <= 1) {
      return ahead == 1 ? Step.NEXT : Step.SAME;
    }
    boolean longAfter = usualGap > 0 && gap > usualGap * 5 / 2;
    if (behind <= REMEMBERED && (missing >> (behind - 1) & 1) != 0 && !longAfter) {
      return Step.LATE;
    }
    if (number <= 1 && ahead > REMEMBERED) {
      return Step.RESTART;
    }
    if (ahead <= quarter) {
      return Step.GAP;
    }
    if (followsPause()) {
      return Step.RESTART;
    }
    if (outlier >= 0 && number == ((outlier + 1) & mask)) {
      return Step.JUMP;
    }
    return behind < quarter ? Step.STRAY : Step.WILD;
  }

  /** The number before the one just observed. */
  long previous() {
    return previous;
  }

  long expected() {
    return (previous + 1) & mask;
  }

  long distanceTo(long number) {
    return (number - previous) & mask;
  }

  /** Whether the stream may have been interrupted before this number; true if time cannot tell. */
  boolean followsPause() {
    return usualGap == 0 || gap > usualGap * 5 / 2 || gap < -usualGap * REMEMBERED;
  }

  /** Whether there was no time for another message before this one. */
  boolean followsAtOnce() {
    return usualGap > 0 && gap >= 0 && gap < usualGap * 3 / 2;
  }

  /** How long ago a number this far back was current. */
  long ageOf(long number) {
    return ((previous - number) & mask) * usualGap;
  }
}

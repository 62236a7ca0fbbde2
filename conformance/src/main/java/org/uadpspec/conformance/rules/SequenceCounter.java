package org.uadpspec.conformance.rules;

import org.uadpspec.conformance.traffic.Fingerprints;
import org.uadpspec.conformance.traffic.RecentMessages;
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

  static final int REMEMBERED = 64;

  /** A restart shows a number below this, even if its first messages were lost. */
  private static final int LOW = 16;

  private final long mask;
  private boolean started;
  private boolean stood;
  private boolean disturbed;
  private long last;
  private long previous;
  private long outlier = -1;

  /** Bit i is set if the number i + 1 before the last has not been seen. */
  private long missing = -1;

  private long lastTime;
  private long elapsed;
  private long gap;
  private boolean timed;

  /** The longest and the shortest recent gap, since a cycle may be a burst and then silence. */
  private long usualGap;

  private long shortGap;

  SequenceCounter(int bits) {
    mask = (1L << bits) - 1;
  }

  Step observe(long number, long time) {
    previous = last;
    timed = started && time != Datagram.NO_TIME && lastTime != Datagram.NO_TIME;
    gap = timed ? time - lastTime : 0;
    Step step = started ? classify(number) : Step.FIRST;
    stood = started && number == last;
    disturbed = step != Step.FIRST && step != Step.NEXT;
    started = true;
    outlier = (step == Step.STRAY || step == Step.WILD) ? number : -1;
    switch (step) {
      case NEXT -> {
        shortGap = Math.min(gap, shortGap + (usualGap >> 2));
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

  /** Makes the next number a first one. */
  void forget() {
    started = false;
  }

  private void advance(long number, long time, long nowMissing) {
    elapsed += Math.max(0, gap);
    last = number;
    lastTime = time;
    missing = nowMissing;
  }

  private Step classify(long number) {
    long ahead = (number - last) & mask;
    long behind = (last - number) & mask;
    long quarter = (mask + 1) / 4;
    if (ahead == 1) {
      return Step.NEXT;
    }
    if (ahead == 0) {
      // A restart may come back to this very number, but only once, and hardly on the beat.
      boolean offBeat = !timed || disturbed || (usualGap > 0 && !keepsTheBeat());
      return !stood && (number <= 1 || offBeat) ? Step.RESTART : Step.SAME;
    }
    if (behind <= REMEMBERED && (missing >> (behind - 1) & 1) != 0 && !followsLongGap()) {
      return Step.LATE;
    }
    if (ahead > REMEMBERED && (number <= 1 || (number < LOW && behind > REMEMBERED))) {
      return Step.RESTART;
    }
    if (number == 0 && ahead > 2 && followsLongGap()) {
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
    return !timed || usualGap == 0 || followsLongGap() || gap < -usualGap * REMEMBERED;
  }

  private boolean followsLongGap() {
    return usualGap > 0 && gap > usualGap * 5 / 2;
  }

  /** Whether messages come evenly and this one on time, leaving no room for another before it. */
  boolean keepsTheBeat() {
    return 2 * gap > shortGap && 2 * Math.max(gap, usualGap) < 3 * shortGap;
  }

  /** Whether the number is the latest, or one of the few before it. */
  boolean isJustBehind(long number) {
    return started && ((last - number) & mask) <= Fingerprints.MOST;
  }

  /** Whether the message with this number is so recent that a copy of it would be recognised. */
  boolean wasJustCurrent(long number) {
    long behind = (previous - number) & mask;
    return behind <= LOW && behind * usualGap < RecentMessages.MEMORY / 2;
  }

  /** The time over which it has counted; 0 if unknown. */
  long elapsed() {
    return elapsed;
  }
}

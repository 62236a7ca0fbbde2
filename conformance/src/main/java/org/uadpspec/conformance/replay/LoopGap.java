package org.uadpspec.conformance.replay;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.conformance.replay.source.Kind;
import org.uadpspec.spec.codec.Decoder;

/**
 * Works out the pause between two loops with which the capture's first publisher keeps its cycle.
 */
final class LoopGap {
  /** For a capture that shows no gap at all. */
  private static final long FALLBACK = 100 * Durations.MILLISECOND;

  private final Decoder decoder;
  private @Nullable Kind first;
  private long firstOffset;
  private long lastOffset;
  private long cycles;
  private long cues;
  private long span;

  LoopGap(Decoder decoder) {
    this.decoder = decoder;
  }

  void add(Cue cue, long offset) {
    cues++;
    span = offset;
    Kind kind = Kind.of(cue, decoder);
    if (first == null) {
      first = kind;
      firstOffset = offset;
    } else if (first.equals(kind)) {
      lastOffset = offset;
      cycles++;
    }
  }

  long nanos() {
    long covered = lastOffset - firstOffset;
    long gap = cycles == 0 ? 0 : covered + covered / cycles - span;
    return gap > 0 ? gap : span > 0 ? span / (cues - 1) : FALLBACK;
  }
}

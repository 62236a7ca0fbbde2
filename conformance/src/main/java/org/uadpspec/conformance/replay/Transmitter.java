package org.uadpspec.conformance.replay;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.replay.rewrite.Rewriter;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.link.LinkException;

/** Rewrites and sends cues, and keeps the accounts. */
public final class Transmitter {
  private static final int ETHERNET_HEADER = 14;

  /** How long a refusal may take to come back. */
  private static final long REFUSAL_TIME = 20 * Durations.MILLISECOND;

  private final ReplayTarget target;
  private final @Nullable Rewriter rewriter;
  private final Histogram lateness = new Histogram(3600 * Durations.SECOND, 2);
  private final Map<String, Outcome.Trouble> troubles = new LinkedHashMap<>();
  private final long refusedBefore;
  private Consumer<Outcome.Trouble> listener = trouble -> {};
  private long sent;
  private long bytes;
  private long firstTime;
  private long lastTime;
  private long worstLateness;
  private long lastLateness;

  /** Without a rewriter, messages are not even decoded. */
  public Transmitter(ReplayTarget target, @Nullable Rewriter rewriter) {
    this.target = target;
    this.rewriter = rewriter;
    refusedBefore = target.refused();
  }

  /** Has each kind of trouble told when it first happens. */
  public void onTrouble(Consumer<Outcome.Trouble> changed) {
    listener = changed;
  }

  /**
   * The bytes to send at {@code time}, or null if the cue cannot be sent. This takes a while, so do
   * it before waiting.
   *
   * @param extra whether the message is sent out of turn, and needs fresh numbers
   */
  public byte @Nullable [] prepare(Cue cue, long time, boolean extra) {
    Frame whole = cue.whole();
    if (cue.isTruncated()) {
      trouble(cue, "not sent, since the capture's snap length cut it short");
      return null;
    }
    if (whole != null
        && (whole.linkType() != Frame.ETHERNET || whole.data().length < ETHERNET_HEADER)) {
      trouble(cue, "not sent, since it was not captured with its Ethernet header");
      return null;
    }
    if (whole != null || rewriter == null) {
      return cue.bytes();
    }
    return rewriter.rewrite(
        requireNonNull(cue.datagram()), time, extra, what -> trouble(cue, what));
  }

  /** Sends what {@link #prepare} gave, and returns false if it does not fit the link. */
  public boolean send(Cue cue, byte[] prepared) {
    try {
      lastTime =
          cue.whole() == null ? target.send(prepared, cue.frame()) : target.sendFrame(prepared);
    } catch (LinkException.TooLarge e) {
      trouble(cue, "not sent, since it is too large for the link");
      return false;
    }
    firstTime = sent++ == 0 ? lastTime : firstTime;
    bytes += prepared.length;
    return true;
  }

  /** Counts how late the latest send was. */
  public void wasDue(long due) {
    lastLateness = Math.max(0, lastTime - due);
    worstLateness = Math.max(worstLateness, lastLateness);
    lateness.recordValue(Math.min(lastLateness, lateness.getHighestTrackableValue()));
  }

  public long sent() {
    return sent;
  }

  /** When the latest send left. */
  public long lastTime() {
    return lastTime;
  }

  public long refused() {
    return target.refused() - refusedBefore;
  }

  private void trouble(Cue cue, String what) {
    Outcome.Trouble first = new Outcome.Trouble(what, 1, cue.frame());
    if (troubles
            .merge(
                what,
                first,
                (old, one) -> new Outcome.Trouble(what, old.count() + 1, old.firstFrame()))
            .count()
        == 1) {
      listener.accept(first);
    }
  }

  /** Waits a moment for refusals, and sums up. */
  public Outcome finish(boolean empty, long loops, List<String> notes) {
    if (sent > 0) {
      target.waitUntil(lastTime + REFUSAL_TIME);
    }
    Outcome.Lateness late =
        lateness.getTotalCount() == 0
            ? null
            : new Outcome.Lateness(percentile(50), percentile(99), worstLateness, lastLateness);
    return new Outcome(
        empty,
        sent,
        bytes,
        loops,
        lastTime - firstTime,
        late,
        refused(),
        List.copyOf(troubles.values()),
        notes);
  }

  private long percentile(double share) {
    return Math.min(worstLateness, lateness.getValueAtPercentile(share));
  }
}

package org.uadpspec.fuzz.session;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.fuzz.input.Target;

/** Proves that a reader is listening, with a good message whose value a witness then shows. */
final class Markers {
  /** How a marker fared. */
  enum Answer {
    PROMPT,
    LATE,
    NONE
  }

  private static final long LEAST_WAIT = 50 * Durations.MILLISECOND;
  private static final int SAMPLES = 60;

  private final Bench bench;
  private final Feed feed;
  private final BooleanSupplier hopeless;
  private int turn;

  /** {@code hopeless} tells when the device has shown a symptom, which ends any wait. */
  Markers(Bench bench, Feed feed, BooleanSupplier hopeless) {
    this.bench = bench;
    this.feed = feed;
    this.hopeless = hopeless;
  }

  /**
   * Repeats the marker until it shows; {@code starting} spares a device that is not up the laps.
   */
  Answer mark(int index, long patience, boolean starting) {
    Subscriber reader = bench.subscribers().get(index);
    int field = reader.watchedField();
    int sample = freshSample(reader);
    String value = reader.text(field, sample);
    long start = bench.now();
    BooleanSupplier shown = () -> reader.testimony().firstShowing(field, value, start) != null;
    long wait = Math.max(LEAST_WAIT, 2 * reader.contact().responseTime());
    Long timeout = reader.reader().messageReceiveTimeout();
    long repeat = timeout == null ? wait : Math.min(wait, timeout / 3);
    long nextLap = start + wait;
    do {
      if (!starting && bench.now() >= nextLap) {
        feed.runLap(index, patience);
        nextLap = bench.now() + 2 * (bench.now() - start);
      }
      feed.sendGood(index, sample);
      bench.await(
          () -> {
            feed.feedIfDue(index);
            return shown.getAsBoolean() || hopeless.getAsBoolean();
          },
          starting ? Math.min(repeat, LEAST_WAIT) : repeat);
      if (shown.getAsBoolean()) {
        return bench.now() - start <= wait ? Answer.PROMPT : Answer.LATE;
      }
    } while (bench.now() - start < patience && !hopeless.getAsBoolean());
    return Answer.NONE;
  }

  private int freshSample(Subscriber reader) {
    Testimony.Sighting latest = reader.testimony().latest(reader.watchedField());
    int sample;
    int tries = 0;
    do {
      sample = Target.ORDINARY + 1 + turn;
      turn = (turn + 1) % SAMPLES;
    } while (latest != null
        && latest.value().equals(reader.text(reader.watchedField(), sample))
        && ++tries < 3);
    return sample;
  }

  /** Whether the witness can tell the forbidden value from all the others that it is sent. */
  static boolean canSeeForbidden(Subscriber reader) {
    String forbidden = reader.text(reader.watchedField(), Target.FORBIDDEN);
    return reader.showsValues()
        && IntStream.rangeClosed(0, Target.ORDINARY + SAMPLES)
            .noneMatch(sample -> reader.text(reader.watchedField(), sample).equals(forbidden));
  }
}

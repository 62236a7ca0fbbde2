package org.uadpspec.conformance.timing;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.witness.Testimony;

/**
 * What the tester sends to one reader in each cycle. A value is repeated until a witness shows it,
 * so that fields of any type can tell how long the device takes.
 */
public final class Feed {
  /** Hears of each value that came back. */
  @FunctionalInterface
  public interface Listener {
    void answered(Sent first, Testimony.Sighting sighting);
  }

  private final Subscriber reader;
  private Listener listener = (first, sighting) -> {};
  private LongFunction<Stimulus> shape = sample -> plain();
  private @Nullable Sent unanswered;
  private long sample;
  long due;

  /** Adds the status block that a monitoring reader expects. */
  UnaryOperator<Stimulus> reporter = stimulus -> stimulus;

  Feed(Subscriber reader) {
    this.reader = reader;
  }

  static Stimulus plain() {
    return Stimulus.keyFrame("of the cyclic exchange");
  }

  public Subscriber reader() {
    return reader;
  }

  /** Whether a witness shows the values that the reader takes. */
  public boolean isWitnessed() {
    return !reader.testimony().fields().isEmpty();
  }

  boolean hasEcho() {
    return !reader.reader().witnesses().echoes().isEmpty();
  }

  public void listen(Listener changed) {
    listener = changed;
  }

  /** The first message with the value that has not come back yet. */
  public @Nullable Sent unanswered() {
    return unanswered;
  }

  /** Makes the messages for a value; the one that is under way is given up. */
  void shape(LongFunction<Stimulus> changed) {
    shape = changed;
    forget();
  }

  void forget() {
    unanswered = null;
  }

  void look() {
    Sent first = unanswered;
    if (first != null) {
      int field = reader.watchedField();
      Testimony.Sighting shown =
          reader
              .testimony()
              .firstShowing(field, requireNonNull(first.shows().get(field)), first.time());
      if (shown != null) {
        unanswered = null;
        listener.answered(first, shown);
      }
    }
  }

  void send() {
    boolean fresh = unanswered == null && isWitnessed();
    if (fresh) {
      sample = reader.stage();
    }
    Sent sent = reader.sendAt(due, reporter.apply(shape.apply(sample)));
    if (fresh) {
      unanswered = sent;
    }
  }
}

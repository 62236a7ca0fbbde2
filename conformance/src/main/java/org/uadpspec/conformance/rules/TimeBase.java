package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.TIME_ONE_BASE;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;

/**
 * The Timestamp runs on the clock that drives the cycle. Stretches of the stream are compared, so
 * that a coarse clock or one step of it fails nobody.
 */
@Checks(value = TIME_ONE_BASE, needs = "publishingInterval and a Timestamp in the header")
final class TimeBase implements Rule<ObservedMessage> {
  private static final int ENOUGH = 3;
  private static final double MOST_DRIFT = 0.25;

  private final long stretch;
  private @Nullable Place place;
  private long startTime;
  private long startStamp;
  private long stretches;
  private long drifting;
  private long elapsed;
  private double stamped;
  private boolean wholeSeconds = true;

  TimeBase(long interval) {
    stretch = Math.max(10 * interval, 200 * Durations.MILLISECOND);
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    if (seen.header().timestamp() == 0 || !seen.datagram().hasTime()) {
      return;
    }
    long stamp = seen.header().timestamp();
    wholeSeconds &= stamp % 10_000_000 == 0;
    if (place == null) {
      place = seen.place();
    } else if (seen.time() - startTime < stretch) {
      return;
    } else {
      long passed = seen.time() - startTime;
      double ticked = 100 * ((double) stamp - (double) startStamp);
      stretches++;
      drifting += Math.abs(ticked - (double) passed) > MOST_DRIFT * (double) passed ? 1 : 0;
      elapsed += passed;
      stamped += ticked;
    }
    startTime = seen.time();
    startStamp = stamp;
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Place first = place;
    if (first == null || stretches < ENOUGH) {
      return;
    }
    // A clock that counts whole seconds is up to one behind.
    double error = Math.abs(stamped - (double) elapsed);
    Supplier<Evidence> evidence =
        () ->
            first.evidence(
                "a Timestamp that advances by " + Durations.format(elapsed),
                "an advance of " + Durations.format((long) stamped));
    if (2 * drifting > stretches && error > MOST_DRIFT * (double) elapsed) {
      findings.failIf(
          error > Durations.SECOND || (drifting == stretches && !wholeSeconds),
          TIME_ONE_BASE,
          evidence);
    } else {
      findings.pass(TIME_ONE_BASE);
    }
  }
}

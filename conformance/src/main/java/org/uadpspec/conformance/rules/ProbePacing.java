package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_BACKOFF;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_WAIT;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Address;

/** A subscriber waits before it asks again, and longer each time that it gets no answer. */
@Checks({DISC_PROBE_WAIT, DISC_PROBE_BACKOFF})
final class ProbePacing implements Rule<ObservedMessage> {
  private static final long LEAST_WAIT = 500 * Durations.MILLISECOND;

  /** The same probe this soon is a copy of the frame. */
  private static final long COPY = 20 * Durations.MILLISECOND;

  private static final int MOST_QUESTIONS = 10_000;

  private record Question(Address asker, @Nullable PublisherId asked, int probe) {}

  private record Asked(long time, long waited, long announcements) {}

  private final Map<Question, Asked> questions = new HashMap<>();
  private long announcements;

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    if (seen.header().type() == NetworkMessageHeader.Type.ANNOUNCEMENT) {
      announcements++;
    }
    if (!(seen.payload() instanceof Payload.Probe probe)
        || !seen.datagram().hasTime()
        || !KeptIds.admit(seen.header().publisherId(), seen, findings)) {
      return;
    }
    Question question =
        new Question(seen.datagram().source(), seen.header().publisherId(), probe.hashCode());
    Asked before = questions.get(question);
    long waited = before == null ? 0 : seen.time() - before.time();
    if (before != null && waited < COPY) {
      return;
    }
    boolean unanswered = before != null && before.announcements() == announcements;
    if (unanswered) {
      long slack = seen.profile().timing().slack(LEAST_WAIT);
      findings.expect(
          DISC_PROBE_WAIT,
          waited >= LEAST_WAIT - slack,
          () -> seen.at("", "at least 500 ms since the same probe", Durations.format(waited)));
    }
    long earlier = before == null ? 0 : before.waited();
    if (unanswered && earlier > 0) {
      // Each probe may add a random delay of up to 500 ms to the wait that doubles.
      if (waited >= 2 * (earlier - LEAST_WAIT) && waited > earlier + earlier / 20) {
        findings.pass(DISC_PROBE_BACKOFF);
      } else {
        findings.suspect(
            DISC_PROBE_BACKOFF,
            () ->
                seen.at(
                    "",
                    "about twice the last wait of " + Durations.format(earlier),
                    Durations.format(waited)));
      }
    }
    if (before != null || questions.size() < MOST_QUESTIONS) {
      questions.put(question, new Asked(seen.time(), unanswered ? waited : 0, announcements));
    }
  }
}

package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DISC_ANNOUNCE_SEQ;

import java.util.function.Supplier;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.message.Payload;

/** A publisher counts its announcements. */
@Checks({DISC_ANNOUNCE_SEQ})
final class AnnouncementNumbers implements Rule<ObservedMessage> {
  private final SequenceCounter counter = new SequenceCounter(16);

  @Override
  public boolean judgesReassembled() {
    return true;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    if (!(seen.payload() instanceof Payload.Announcement announcement)) {
      return;
    }
    int number = announcement.sequenceNumber();
    SequenceCounter.Step step = counter.observe(number, seen.time());
    Supplier<Evidence> evidence =
        () ->
            seen.at("SequenceNumber", counter.expected(), number + " after " + counter.previous());
    switch (step) {
      case NEXT -> findings.pass(DISC_ANNOUNCE_SEQ);
      case SAME, WILD -> findings.fail(DISC_ANNOUNCE_SEQ, evidence);
      case GAP, LATE, STRAY, JUMP -> {
        if (step == SequenceCounter.Step.GAP && findings.edition() == Edition.V1_04) {
          findings.pass(DISC_ANNOUNCE_SEQ);
        } else {
          findings.warn(
              DISC_ANNOUNCE_SEQ,
              () ->
                  evidence
                      .get()
                      .advising("Announcements that the capture did not see would explain it"));
        }
      }
      case FIRST, RESTART -> {}
    }
  }
}

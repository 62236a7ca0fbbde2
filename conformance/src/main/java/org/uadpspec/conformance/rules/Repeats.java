package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.TIME_REPEAT;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.RecentMessages;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;

/** A group sends each message as often as MessageRepeatCount says. */
@Checks(value = TIME_REPEAT, needs = "messageRepeatCount")
final class Repeats {
  private static final int ENOUGH = 12;

  private Repeats() {}

  /** {@code wanted} is null if the profile does not tell. */
  static void judge(
      RecentMessages.Count seen, @Nullable Integer wanted, Place place, Findings findings) {
    if (seen.copies() > 0 && requireNonNullElse(wanted, 0) == 0) {
      findings.note(RecentMessages.MIRRORED);
    }
    if (wanted == null || seen.originals() < ENOUGH) {
      return;
    }
    double each = (double) seen.copies() / (double) (seen.originals() - 1);
    Supplier<Evidence> evidence =
        () ->
            place.evidence(
                wanted + " repeats of each message",
                String.format(Locale.ROOT, "%.1f on average", each));
    if (each > wanted + 0.5) {
      findings.warn(TIME_REPEAT, () -> evidence.get().advising("A mirror port also makes copies"));
    } else if (each < wanted - 0.5) {
      // Loss takes a varying share, and a device always leaves out the same.
      boolean alwaysShort = seen.mostCopies() < wanted && each > seen.mostCopies() - 0.15;
      findings.failIf(
          alwaysShort && (seen.copies() > 0 || !seen.anyAlike()), TIME_REPEAT, evidence);
    } else {
      findings.pass(TIME_REPEAT);
    }
  }
}

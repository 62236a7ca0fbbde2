package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.Bytes;

/** A String PublisherId may fill a datagram, and rules remember thousands of ids. */
final class KeptIds {
  private static final int LONGEST = 256;

  private KeptIds() {}

  /** Whether a rule may keep this id. */
  static boolean fits(@Nullable PublisherId id, Profile profile) {
    Bytes text = id == null ? null : id.text().bytes();
    return id == null
        || text == null
        || text.length() <= LONGEST
        || id.equals(profile.publisherId())
        || profile.readers().stream().anyMatch(reader -> id.equals(reader.publisherId()));
  }

  /** Whether it {@link #fits}; if not, the run is inconclusive. */
  static boolean admit(@Nullable PublisherId id, long frame, Profile profile, Findings findings) {
    if (fits(id, profile)) {
      return true;
    }
    findings.inconclusive(
        SEQ_DSM_STEP,
        () ->
            Evidence.of(
                    frame,
                    "a publisher with a String id",
                    "an id of at most " + LONGEST + " bytes, the tester's limit",
                    "a longer one")
                .advising("An id that the profile names may be longer"));
    return false;
  }

  static boolean admit(@Nullable PublisherId id, ObservedMessage seen, Findings findings) {
    return admit(id, seen.datagram().frame(), seen.profile(), findings);
  }
}

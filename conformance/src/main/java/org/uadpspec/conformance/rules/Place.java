package org.uadpspec.conformance.rules;

import org.uadpspec.conformance.verdict.Evidence;

/** A frame, and whose message it carried. */
record Place(long frame, String subject) {
  Evidence evidence(String expected, String observed) {
    return Evidence.of(frame, subject, expected, observed);
  }
}

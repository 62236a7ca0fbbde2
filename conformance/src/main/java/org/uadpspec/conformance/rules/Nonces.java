package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEC_KEY_BEFORE_WRAP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_RESET;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_UNIQUE;

import java.util.List;
import java.util.function.Supplier;
import org.uadpspec.conformance.rules.SequenceCounter.Step;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.message.SecurityHeader;

/** The number in the MessageNonce counts the messages under one key, and no nonce comes twice. */
@Checks({SEC_NONCE_UNIQUE, SEC_NONCE_STEP, SEC_NONCE_RESET, SEC_KEY_BEFORE_WRAP})
final class Nonces implements Rule<ObservedMessage> {
  private static final String NONCE = "SecurityHeader.MessageNonce";

  /** Other messages under the same key, lost or unseen, may have taken this many numbers. */
  private static final int LOW = 16;

  private static final int STRIKES = 3;

  private final Siblings siblings;
  private final boolean oneGroup;
  private List<Integer> writers = List.of();
  private SequenceCounter counter = new SequenceCounter(32);
  private long token = -1;
  private long lastNumber;
  private long lastBreaks;
  private long suspicions;

  /** {@code oneGroup} is false if the stream may mix groups, each with a count of its own. */
  Nonces(Siblings siblings, boolean oneGroup) {
    this.siblings = siblings;
    this.oneGroup = oneGroup;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    SecurityHeader security = seen.header().security();
    long number = security.nonceSequenceNumber();
    if (number < 0 || !security.has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED)) {
      return;
    }
    if (!oneGroup && !seen.header().dataSetWriterIds().equals(writers)) {
      // Only messages of the same writers are sure to be of one group.
      writers = seen.header().dataSetWriterIds();
      token = -1;
    }
    // All groups under one key share the count, and only a profile tells that there is no other.
    boolean alone =
        siblings.groups() == 1
            && seen.profile().writerGroups().size() == 1
            && seen.isUnbrokenSince(lastBreaks);
    if (security.tokenId() != token) {
      if (token >= 0) {
        checkNewKey(seen, number, alone, findings);
      }
      counter = new SequenceCounter(32);
      token = security.tokenId();
    }
    Step step = counter.observe(number, seen.time());
    checkStep(seen, step, number, alone, findings);
    boolean reused =
        !seen.message().isTruncated() && siblings.reusesNonce(security, seen.datagram().payload());
    // Only encryption is weakened by a nonce that comes twice.
    if (reused) {
      findings.failIf(
          security.has(SecurityHeader.ENCRYPTED),
          SEC_NONCE_UNIQUE,
          () -> seen.at(NONCE, "a new nonce", security.nonce() + " again under token " + token));
    } else {
      findings.pass(SEC_NONCE_UNIQUE);
    }
    lastNumber = number;
    lastBreaks = seen.breaks();
  }

  private void checkNewKey(ObservedMessage seen, long number, boolean alone, Findings findings) {
    findings.pass(SEC_KEY_BEFORE_WRAP);
    if (number == 1) {
      findings.pass(SEC_NONCE_RESET);
    } else if (alone || number == 0 || (number == lastNumber + 1 && number > LOW)) {
      findings.fail(
          SEC_NONCE_RESET, () -> seen.at(NONCE, "the number 1 under a new token", number));
    }
  }

  private void checkStep(
      ObservedMessage seen, Step step, long number, boolean alone, Findings findings) {
    long previous = counter.previous();
    Supplier<Evidence> evidence =
        () -> seen.at(NONCE, "the number " + counter.expected(), number + " after " + previous);
    if ((step == Step.NEXT || step == Step.GAP) && number < previous) {
      findings.fail(
          SEC_KEY_BEFORE_WRAP,
          () -> seen.at(NONCE, "a new token first", number + " after " + previous));
    }
    switch (step) {
      case NEXT -> findings.pass(SEC_NONCE_STEP);
      case SAME, WILD -> findings.fail(SEC_NONCE_STEP, evidence);
      case GAP -> {
        if (findings.edition() == Edition.V1_04 || siblings.groups() > 1) {
          findings.pass(SEC_NONCE_STEP);
        } else {
          failOrWarn(alone, evidence, findings);
        }
      }
      case LATE, STRAY, JUMP -> failOrWarn(alone, evidence, findings);
      case RESTART -> {
        if (number == previous && seen.isUnbrokenSince(lastBreaks)) {
          findings.fail(SEC_NONCE_STEP, evidence);
        } else if (number == previous || !counter.followsPause()) {
          failOrWarn(true, evidence, findings);
        }
      }
      case FIRST -> {}
    }
  }

  /** A discovery message that was not captured also takes a number, so once is no proof. */
  private void failOrWarn(boolean suspect, Supplier<Evidence> evidence, Findings findings) {
    if (suspect) {
      findings.failIf(++suspicions >= STRIKES, SEC_NONCE_STEP, evidence);
    } else {
      findings.warn(
          SEC_NONCE_STEP,
          () ->
              evidence
                  .get()
                  .advising("Frames that the capture lost or reordered would explain it"));
    }
  }
}

package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.SEC_EXPIRED_PUB;
import static org.uadpspec.spec.catalogue.Requirement.SEC_KEY_RESET_NOTICE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_TOKEN_STEP;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.wire.framing.Datagram;

/** SecurityTokenIds count up from 1, one for each KeyLifetime. */
@Checks({SEC_TOKEN_STEP})
@Checks(value = SEC_EXPIRED_PUB, needs = "security.keyLifetime")
@Checks(value = SEC_KEY_RESET_NOTICE, needs = "keepAliveTime, and a key reset")
final class Tokens implements Rule<ObservedMessage> {
  private static final String TOKEN = "SecurityHeader.SecurityTokenId";
  private static final long HIGHEST = 0xffff_ffffL;

  private final boolean oneGroup;
  private long token = -1;
  private long formerToken = -1;
  private int underToken;
  private long since;
  private boolean sawItsStart;
  private long lastTime;
  private long resetSince = Datagram.NO_TIME;
  private boolean sawResetStart;

  /** {@code oneGroup} is false if the stream may mix groups, each with tokens of its own. */
  Tokens(boolean oneGroup) {
    this.oneGroup = oneGroup;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    SecurityHeader security = seen.header().security();
    if (!security.has(SecurityHeader.SIGNED)) {
      return;
    }
    WriterGroup group = seen.group();
    Long lifetime =
        group == null || group.security() == null || !seen.datagram().hasTime()
            ? null
            : group.security().keyLifetime();
    findings.expect(
        SEC_TOKEN_STEP, security.tokenId() != 0, () -> seen.at(TOKEN, "an id from 1", 0));
    boolean first = token < 0;
    if (underToken++ < SequenceCounter.REMEMBERED
        && security.tokenId() == formerToken
        && !seen.isCounted()) {
      // A frame from before the change that was overtaken.
      return;
    }
    if (security.tokenId() != token) {
      if (!first && oneGroup) {
        checkChange(seen, security.tokenId(), lifetime, findings);
      }
      sawItsStart = !first;
      formerToken = token;
      underToken = 0;
      token = security.tokenId();
      since = seen.time();
      resetSince = Datagram.NO_TIME;
    } else if (lifetime != null) {
      // Its own lifetime, and two more once it has expired.
      long age = seen.time() - since;
      if (age > lifetime) {
        findings.expect(
            SEC_EXPIRED_PUB,
            age <= 3 * lifetime + seen.profile().timing().slack(lifetime),
            () ->
                seen.at(
                    TOKEN,
                    "a new key, or silence, after " + Durations.format(3 * lifetime),
                    "token " + token + " for " + Durations.format(age)));
      }
    }
    if (security.has(SecurityHeader.FORCE_KEY_RESET) && resetSince == Datagram.NO_TIME) {
      resetSince = first ? seen.time() : lastTime;
      sawResetStart = !first;
    }
    lastTime = seen.time();
  }

  private void checkChange(
      ObservedMessage seen, long next, @Nullable Long lifetime, Findings findings) {
    long previous = token;
    boolean invalidated = resetSince != Datagram.NO_TIME;
    if (next != (previous == HIGHEST ? 1 : previous + 1) && !(invalidated && next > previous)) {
      // Keys that are invalidated skip ids, and a key service that restarts begins at 1.
      findings.failIf(
          next < previous && next != 1 && (seen.isCounted() || sawItsStart || next != previous - 1),
          SEC_TOKEN_STEP,
          () -> seen.at(TOKEN, previous + 1, next + " after " + previous));
    }
    long age = seen.time() - since;
    if (lifetime != null && sawItsStart && !invalidated && 2 * age < lifetime) {
      findings.suspect(
          SEC_TOKEN_STEP,
          () ->
              seen.at(
                  TOKEN,
                  "a new token every " + Durations.format(lifetime),
                  "one after " + Durations.format(age)));
    }
    Long keepAlive = seen.group() == null ? null : seen.group().keepAliveTime();
    if (invalidated && sawResetStart && keepAlive != null) {
      long shown = seen.time() - resetSince;
      findings.expect(
          SEC_KEY_RESET_NOTICE,
          shown >= 5 * keepAlive - seen.profile().timing().slack(keepAlive),
          () ->
              seen.at(
                  TOKEN,
                  "force key reset for " + Durations.format(5 * keepAlive) + " first",
                  "at most " + Durations.format(shown)));
    }
  }
}

package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_STABLE;

import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.security.SecurityMode;

/** A group keeps its header flags. */
@Checks({NM_FLAGS_STABLE})
final class GroupFlags implements Rule<ObservedMessage> {
  /** Parts that come and go with the content of a message. */
  private static final int VARYING = NetworkMessageContent.PROMOTED_FIELDS.bit();

  private final StableFlags flags = new StableFlags(NM_FLAGS_STABLE);

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    if (!seen.isOrdinary()) {
      return;
    }
    NetworkMessageHeader header = seen.header();
    int protection = header.security().flags() & SecurityMode.SIGN_AND_ENCRYPT.securityFlags();
    int now = (NetworkMessageContent.of(header) & ~VARYING) | protection << 16;
    if (flags.flap(now, header.group().groupVersion(), findings)) {
      findings.fail(
          NM_FLAGS_STABLE,
          () ->
              seen.at(
                  "UADPFlags",
                  "one header throughout",
                  "a change back from " + describe((int) flags.former()) + " to " + describe(now)));
    }
  }

  private static String describe(int flags) {
    return "("
        + MaskBit.names(NetworkMessageContent.values(), flags)
        + (flags >> 16 == 0 ? "" : "; SecurityFlags " + Hex.ofByte(flags >> 16))
        + ")";
  }
}

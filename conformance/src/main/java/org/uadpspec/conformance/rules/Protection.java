package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_ENCRYPT_NEEDS_SIGN;
import static org.uadpspec.spec.catalogue.Requirement.SEC_HEADER_PRESENT;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_LENGTH;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGNATURE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGN_PLAIN;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.SecurityMode;

/** One message is protected as it says and as its group is configured. */
@Checks({SEC_ENCRYPT_NEEDS_SIGN, SEC_NONCE_LENGTH})
@Checks(
    value = {SEC_HEADER_PRESENT, SEC_SIGN_PLAIN},
    needs = "security")
@Checks(value = SEC_SIGNATURE, needs = "security with keys")
final class Protection implements Rule<ObservedMessage> {
  private static final String FLAGS = "SecurityHeader.SecurityFlags";

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    WriterGroup group = seen.group();
    Security configured = group == null || !seen.isData() ? null : group.security();
    if (configured != null) {
      checkMode(seen, configured.mode(), findings);
    }
    SecurityHeader security = seen.header().security();
    if (!security.has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED)) {
      return;
    }
    boolean encrypted = security.has(SecurityHeader.ENCRYPTED);
    if (encrypted) {
      findings.expect(
          SEC_ENCRYPT_NEEDS_SIGN,
          security.has(SecurityHeader.SIGNED),
          () -> seen.at(FLAGS, "bit 0 set with bit 1", Hex.ofByte(security.flags())));
    }
    int length = security.nonce().length();
    boolean fixed105 =
        findings.edition() == Edition.V1_05
            && group != null
            && group.layout() == HeaderLayout.PERIODIC_FIXED;
    // Only v1.05's fixed layout asks for a nonce where nothing is encrypted.
    boolean mayLack = !encrypted && !fixed105;
    findings.expect(
        SEC_NONCE_LENGTH,
        length == SecurityHeader.NONCE_LENGTH || (length == 0 && mayLack),
        () -> seen.at("SecurityHeader.NonceLength", SecurityHeader.NONCE_LENGTH, length));
    if (!seen.message().isTruncated()) {
      checkSignature(seen, configured, findings);
    }
  }

  private static void checkMode(ObservedMessage seen, SecurityMode mode, Findings findings) {
    boolean present = seen.header().has(NetworkMessageHeader.SECURITY);
    int flags = seen.header().security().flags() & SecurityMode.SIGN_AND_ENCRYPT.securityFlags();
    Supplier<Evidence> evidence =
        () ->
            present
                ? seen.at(
                    FLAGS,
                    Hex.ofByte(mode.securityFlags()) + " for mode " + mode,
                    Hex.ofByte(flags))
                : seen.at("UADPFlags", "a SecurityHeader for mode " + mode, "none");
    if (mode != SecurityMode.NONE) {
      findings.expect(SEC_HEADER_PRESENT, present, evidence);
    }
    if (present) {
      findings.expect(
          mode == SecurityMode.SIGN ? SEC_SIGN_PLAIN : NM_FLAGS_MATCH_MASK,
          flags == mode.securityFlags(),
          evidence);
    }
  }

  private static void checkSignature(
      ObservedMessage seen, @Nullable Security configured, Findings findings) {
    long token = seen.header().security().tokenId();
    switch (seen.decoded().signature()) {
      case VALID -> findings.pass(SEC_SIGNATURE);
      case INVALID ->
          findings.fail(
              SEC_SIGNATURE,
              () ->
                  seen.at(
                          "Signature",
                          "the HMAC-SHA-256 of all bytes before it, under the key of token "
                              + token,
                          "another value")
                      .advising(
                          "If every signature is wrong, compare keyData in the profile with the device's key first"));
      case UNCHECKED -> {
        if (configured != null && !configured.keys().isEmpty() && configured.key(token) == null) {
          findings.inconclusive(
              SEC_SIGNATURE,
              () ->
                  seen.at(
                      "SecurityHeader.SecurityTokenId",
                      "a token whose key is in the profile",
                      "token " + token));
        } else if (seen.header().security().has(SecurityHeader.ENCRYPTED)) {
          findings.note(
              "Encrypted payloads were not judged: that takes a profile with their keys.");
        }
      }
    }
  }
}

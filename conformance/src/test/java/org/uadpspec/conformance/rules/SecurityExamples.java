package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.SECOND;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Example.every;
import static org.uadpspec.conformance.rules.Wires.KEYS;
import static org.uadpspec.conformance.rules.Wires.encrypted;
import static org.uadpspec.conformance.rules.Wires.signed;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.conformance.rules.Wires.u8;
import static org.uadpspec.spec.catalogue.Requirement.LAYOUT_SECURITY_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.SEC_COUNTER_BLOCK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_ENCRYPTED_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_ENCRYPT_NEEDS_SIGN;
import static org.uadpspec.spec.catalogue.Requirement.SEC_EXPIRED_PUB;
import static org.uadpspec.spec.catalogue.Requirement.SEC_FOOTER_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_HEADER_PRESENT;
import static org.uadpspec.spec.catalogue.Requirement.SEC_KEY_BEFORE_WRAP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_KEY_RESET_NOTICE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_LENGTH;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_RESET;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NONCE_UNIQUE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGNATURE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGN_PLAIN;
import static org.uadpspec.spec.catalogue.Requirement.SEC_TOKEN_STEP;

import java.util.List;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.wire.framing.Datagram;

/** Signatures, encryption, nonces and tokens. */
final class SecurityExamples {
  private static final String SIGN = "security: {mode: Sign, " + KEYS + "}";
  private static final String ENCRYPT = "security: {mode: SignAndEncrypt, " + KEYS + "}";
  private static final String SECURED = "f1 11 ba08 01 6400 01 0100 ";
  private static final String TWO =
      "f1 11 ba08 01 6400 02 0100 0200 03 01000000 08 aabbccdd 01000000";
  private static final String FIXED = "b1 11 ba08 0f 6400 01000000 0100 0000 ";
  private static final String FLAGS = "SecurityHeader.SecurityFlags";
  private static final String NONCE = "SecurityHeader.MessageNonce";
  private static final String TOKEN = "SecurityHeader.SecurityTokenId";

  private SecurityExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(SEC_HEADER_PRESENT)
            .group(SIGN)
            .good(sealed(1, 0, 1, 1))
            .bad(HEAD + KEY)
            .at("UADPFlags")
            .says("a SecurityHeader for mode Sign"),
        Example.of(SEC_SIGN_PLAIN)
            .group(SIGN)
            .good(sealed(1, 0, 1, 1))
            .bad(sealed(3, 0, 1, 1))
            .at(FLAGS),
        Example.of(SEC_ENCRYPT_NEEDS_SIGN)
            .good(sealed(3, 0, 1, 1))
            .bad(head(2, 0, 1, 1) + KEY)
            .at(FLAGS),
        Example.of(SEC_FOOTER_SIZE)
            .good(SECURED + "04 01000000 00 0200" + KEY + "aabb")
            .bad(SECURED + "00 01000000 00 0000" + KEY)
            .at("SecurityFooterSize"),
        Example.of(SEC_FOOTER_SIZE)
            .good(sealed(1, 0, 1, 1))
            .bad(SECURED + "04 01000000 00 2000" + KEY)
            .at("SecurityFooter"),
        Example.of(SEC_NONCE_LENGTH)
            .good(signed(SECURED + "01 01000000 00" + KEY))
            .bad(signed(SECURED + "03 01000000 0c" + "01".repeat(12) + KEY))
            .at("SecurityHeader.NonceLength")
            .says("expected 8; observed 12"),
        Example.of(SEC_NONCE_UNIQUE)
            .good(sealed(3, 0, 1, 1), sealed(3, 1, 1, 2))
            .bad(sealed(3, 0, 1, 1), sealed(3, 1, 1, 1))
            .at(NONCE),
        Example.of(SEC_NONCE_STEP)
            .good(sealed(3, 0, 1, 1), sealed(3, 1, 1, 2))
            .bad(sealed(3, 0, 1, 1), sealed(3, 1, 1, 1))
            .at(NONCE)
            .says("expected the number 2; observed 1 after 1"),
        Example.of(SEC_NONCE_STEP)
            .group(SIGN)
            .under(Edition.V1_05)
            .good(every(SECOND, 5, i -> sealed(1, i, 1, 1 + i)))
            .bad(every(SECOND, 5, i -> sealed(1, i, 1, 1 + 2 * i)))
            .at(NONCE),
        Example.of(SEC_NONCE_RESET)
            .good(sealed(3, 0, 1, 50), sealed(3, 1, 2, 1))
            .bad(sealed(3, 0, 1, 50), sealed(3, 1, 2, 51))
            .at(NONCE),
        Example.of(SEC_KEY_BEFORE_WRAP)
            .good(sealed(3, 0, 1, -1), sealed(3, 1, 2, 1))
            .bad(sealed(3, 0, 1, -1), sealed(3, 1, 1, 0))
            .at(NONCE),
        Example.of(SEC_COUNTER_BLOCK)
            .group(ENCRYPT)
            .good(sealed(3, 0, 1, 1))
            .bad(signed(head(3, 0, 1, 1) + encrypted(head(3, 0, 1, 1), KEY, 0)))
            .says("decrypts only if it starts at 0"),
        Example.of(SEC_ENCRYPTED_RANGE)
            .group(ENCRYPT)
            .good(signed(TWO + encrypted(TWO, "0800 0800" + KEY + KEY, 1)))
            .bad(signed(TWO + "0800 0800" + encrypted(TWO, KEY + KEY, 1)))
            .at("Sizes"),
        Example.of(SEC_ENCRYPTED_RANGE)
            .group(ENCRYPT)
            .good(sealed(3, 0, 1, 1))
            .bad(signed(head(3, 0, 1, 1) + KEY))
            .at(FLAGS)
            .says("a payload in clear"),
        Example.of(SEC_SIGNATURE)
            .group(SIGN)
            .good(sealed(1, 0, 1, 1))
            .bad(sealed(1, 0, 1, 1).replace("07 2a", "07 2b"))
            .at("Signature")
            .says("compare keyData"),
        Example.of(SEC_TOKEN_STEP)
            .good(sealed(1, 0, 1, 9), sealed(1, 1, 2, 1))
            .bad(sealed(1, 0, 0, 1))
            .at(TOKEN),
        Example.of(SEC_TOKEN_STEP)
            .good(sealed(1, 0, -1, 9), sealed(1, 1, 1, 1))
            .bad(sealed(1, 0, 5, 9), sealed(1, 1, 4, 1))
            .at(TOKEN)
            .says("expected 6; observed 4 after 5"),
        Example.of(SEC_EXPIRED_PUB)
            .group("security: {mode: Sign, keyLifetime: 1s}")
            .good(every(SECOND, 4, i -> sealed(1, i, 1, 1 + i)))
            .bad(every(SECOND, 5, i -> sealed(1, i, 1, 1 + i)))
            .at(TOKEN)
            .says("token 1 for 4 s"),
        Example.of(SEC_KEY_RESET_NOTICE)
            .group(SIGN + ", keepAliveTime: 1s")
            .good(resetAfter(5))
            .bad(resetAfter(2))
            .at(TOKEN),
        Example.of(LAYOUT_SECURITY_FLAGS)
            .group("layout: periodic-fixed")
            .good(signed(FIXED + "01 01000000 08" + u64(1L << 32) + "1b 0000 0000 07"))
            .bad(signed(FIXED + "05 01000000 08" + u64(1L << 32) + "0000 1b 0000 0000 07"))
            .at(FLAGS)
            .says("expected 0x01 or 0x03; observed 0x05"));
  }

  private static String head(int flags, int groupNumber, int token, int nonce) {
    return "f1 11 ba08 09 6400"
        + u16(groupNumber)
        + "01 0100"
        + u8(flags)
        + u32(token)
        + "08 aabbccdd"
        + u32(nonce);
  }

  private static String sealed(int flags, int groupNumber, int token, int nonce) {
    String head = head(flags, groupNumber, token, nonce);
    return signed(head + (flags == 3 ? encrypted(head, KEY, 1) : KEY));
  }

  /** A message, so many that force a key reset, and one under a new key. */
  private static List<Datagram> resetAfter(int notices) {
    return every(
        SECOND,
        notices + 2,
        i -> i > notices ? sealed(1, i, 2, 1) : sealed(i == 0 ? 1 : 9, i, 1, 1 + i));
  }
}

package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.SEC_COUNTER_BLOCK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_EXPIRED_SUB;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NO_DOWNGRADE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_REPLAY;
import static org.uadpspec.spec.catalogue.Requirement.SEC_TOKEN_SELECTS_KEY;
import static org.uadpspec.spec.catalogue.Requirement.SEC_VERIFY_FIRST;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.publishing.Keyring;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;

/** A reader with keys takes only what is protected with them, and takes it once. */
final class SecurityCases {
  private static final long LAST_NEWER_NONCE = 1L << 30;

  /** Longer keys would hold the run up. */
  private static final long LONGEST_LIFETIME = 10 * Durations.SECOND;

  /** Stands in for a maxNetworkMessageSize that the reader does not claim. */
  private static final int MODEST_SIZE = 400;

  private SecurityCases() {}

  @Case(value = SEC_VERIFY_FIRST, byState = true)
  static void ignoresAMessageWhoseSignatureIsWrong(Subscriber reader) {
    Needs.security(reader);
    int length = MessageCipher.SIGNATURE_LENGTH;
    reader.ignores(
        keyFrame("with the first byte of its signature changed")
            .wireBytes(bytes -> flipped(bytes, bytes.length - length)));
    reader.ignores(
        keyFrame("with the last byte of its signature changed")
            .wireBytes(bytes -> flipped(bytes, bytes.length - 1)));
    reader.ignores(
        keyFrame("with a signature of zeros")
            .wireBytes(
                bytes -> Arrays.copyOf(Arrays.copyOf(bytes, bytes.length - length), bytes.length)));
    if (isEncrypted(reader)) {
      reader.ignores(
          keyFrame("that is encrypted but not signed")
              .security(s -> s.withFlags(SecurityHeader.ENCRYPTED)));
    }
  }

  private static byte[] flipped(byte[] bytes, int index) {
    bytes[index] = (byte) (bytes[index] ^ 0x01);
    return bytes;
  }

  @Case(SEC_NO_DOWNGRADE)
  static void ignoresAMessageWithLessProtection(Subscriber reader) {
    Needs.security(reader);
    reader.ignores(
        keyFrame("without a SecurityHeader").header(h -> h.without(NetworkMessageHeader.SECURITY)));
    reader.ignores(keyFrame("with SecurityFlags of 0").security(s -> s.withFlags(0)));
    if (isEncrypted(reader)) {
      reader.ignores(
          keyFrame("that is signed but not encrypted")
              .security(s -> s.withFlags(SecurityHeader.SIGNED)));
    }
  }

  @Case(SEC_REPLAY)
  static void ignoresAnOldNonceNumber(Subscriber reader) {
    Needs.security(reader);
    SequenceCases.ignoresWhileRemembering(
        reader, keyFrame("with the nonce number of the message before").nonceOffset(0));
    SequenceCases.ignoresWhileRemembering(
        reader, keyFrame("with a nonce number that is older by 2").nonceOffset(-2));
  }

  @Case(value = SEC_REPLAY, risky = true)
  static void ignoresANonceNumberOutsideTheWindow(Subscriber reader) {
    Needs.security(reader);
    reader.require(
        reader.bench().control().canRestart(),
        "needs control.launch or control.restart, as a reader that fails it may stay deaf");
    SequenceCases.ignoresWhileRemembering(
        reader,
        keyFrame("with a nonce number that is higher by 2^30 + 1")
            .nonceOffset(LAST_NEWER_NONCE + 1));
  }

  @Case(SEC_TOKEN_SELECTS_KEY)
  static void ignoresATokenThatItHasNoKeyFor(Subscriber reader) {
    Needs.security(reader);
    long unknown = keys(reader).stream().mapToLong(SecurityKey::tokenId).max().orElseThrow() + 1000;
    reader.ignores(
        keyFrame("under the current key, but with SecurityTokenId " + unknown)
            .security(s -> s.withTokenId(unknown)));
  }

  @Case(value = SEC_TOKEN_SELECTS_KEY, risky = true)
  static void followsAChangeOfKey(Subscriber reader) {
    Needs.security(reader);
    Keyring keyring = reader.source().keyring();
    reader.require(
        keyring.hasNextKey() && security(reader).keyLifetime() == null,
        "needs two keys in the reader's security, and no keyLifetime");
    reader.assumeListening();
    long used = keyring.lastNumber();
    keyring.changeKey(1);
    Sent sent = reader.sendNew(keyFrame("under the next key, with the nonce number 1"));
    if (!reader.contact().awaitShown(sent)) {
      keyring.changeKey(-1);
      keyring.skipNumbers(used);
      throw reader.missing(sent.stimulus(), "its value never showed");
    }
  }

  @Case(SEC_COUNTER_BLOCK)
  static void decryptsPayloadsOfAnyLength(Subscriber reader) {
    reader.require(isEncrypted(reader), "needs security with mode SignAndEncrypt, and keys");
    reader.delivers(keyFrame("that is encrypted"));
    int overhead =
        reader.preview(keyFrame("")).payloadOffset() + 2 + MessageCipher.SIGNATURE_LENGTH;
    List<Stimulus> stimuli =
        Stream.of(
                IntStream.of(15, 16, 17, 31, 32, 33, 63, 64, 65),
                IntStream.rangeClosed(240, 257),
                IntStream.of(1400))
            .flatMap(IntStream::boxed)
            .filter(length -> length + overhead <= Needs.largestMessage(reader, MODEST_SIZE))
            .flatMap(
                length ->
                    Layouts.sized(
                        reader,
                        "in an encrypted payload of " + length + " bytes",
                        c -> c.bytes().length() - c.payloadOffset(),
                        length)
                        .stream())
            .toList();
    if (!stimuli.isEmpty() && Layouts.canTake(reader, stimuli.get(0))) {
      stimuli.forEach(reader::delivers);
    }
  }

  @Case(value = SEC_EXPIRED_SUB, risky = true)
  static void refusesAKeyThatHasLongExpired(Subscriber reader) {
    Needs.security(reader);
    Long lifetime = security(reader).keyLifetime();
    reader.require(
        lifetime != null && lifetime > 0 && lifetime <= LONGEST_LIFETIME,
        "needs a keyLifetime of at most 10 s in the reader's security");
    Bench bench = reader.bench();
    bench.device().restart();
    reader.assumeListening();
    // Its own lifetime and two more, whichever way they are counted.
    long limit = 13 * requireNonNull(lifetime) / 4 + reader.contact().responseTime();
    reader.source().keyring().hold();
    bench.awaitFeeding(() -> false, limit, null);
    Sent sent =
        reader.sendNew(keyFrame("under a key that has been in use for " + Durations.format(limit)));
    boolean taken = reader.contact().awaitShown(sent);
    bench.device().restart();
    if (taken) {
      throw new CaseEnded.Failed(
          CaseEnded.Failed.Kind.SEEN,
          reader.evidence(sent.frame(), sent.stimulus() + " is ignored", "its value showed"));
    }
  }

  private static Security security(Subscriber reader) {
    return requireNonNull(reader.reader().group().security());
  }

  private static List<SecurityKey> keys(Subscriber reader) {
    return security(reader).keys();
  }

  private static boolean isEncrypted(Subscriber reader) {
    return reader.source().keyring().isSecured()
        && security(reader).mode() == SecurityMode.SIGN_AND_ENCRYPT;
  }
}

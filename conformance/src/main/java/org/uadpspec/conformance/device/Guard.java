package org.uadpspec.conformance.device;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.message.SequenceWindow;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;

/** Lets through what is protected as a reader demands, and is no replay; and opens it. */
final class Guard {
  private final @Nullable Security security;
  private final Faults faults;
  private final Map<Long, MessageCipher> ciphers = new HashMap<>();
  private final Map<Long, Long> firstUse = new HashMap<>();
  private final Map<Long, Long> lastNumbers = new HashMap<>();

  Guard(DataSetReader reader, Faults faults) {
    Security configured = reader.group().security();
    this.security =
        configured == null || configured.mode() == SecurityMode.NONE ? null : configured;
    this.faults = faults;
  }

  /** Forgets the nonce numbers, as after a long silence. */
  void forget() {
    lastNumbers.clear();
  }

  /**
   * The message in clear, without signature and with its SecurityFlags cleared; null to drop it.
   *
   * @param sealed the message as decoded without keys
   */
  byte @Nullable [] open(Decoded sealed, byte[] bytes, long now) {
    NetworkMessageHeader header = sealed.header();
    SecurityHeader given = header.security();
    int protection = given.flags() & SecurityMode.SIGN_AND_ENCRYPT.securityFlags();
    if (protection == 0) {
      return security == null || faults.has(Fault.TAKES_UNPROTECTED) ? bytes : null;
    }
    int lacking = security == null ? 0 : security.mode().securityFlags() & ~protection;
    boolean excused = lacking == SecurityHeader.SIGNED && faults.has(Fault.TAKES_UNSIGNED);
    MessageCipher cipher = lacking == 0 || excused ? cipher(given.tokenId(), now) : null;
    int payload = Encoder.cleartext(NetworkMessage.of(header, Payload.NONE)).payloadOffset();
    int end =
        bytes.length - (given.has(SecurityHeader.SIGNED) ? MessageCipher.SIGNATURE_LENGTH : 0);
    if (cipher == null
        || end < payload
        || (given.has(SecurityHeader.SIGNED) && !verifies(cipher, bytes, end))
        || isReplay(given)) {
      return null;
    }
    firstUse.putIfAbsent(given.tokenId(), now);
    byte[] clear = Arrays.copyOf(bytes, end);
    if (given.has(SecurityHeader.ENCRYPTED)) {
      int stop =
          faults.has(Fault.PARTLY_ENCRYPTED)
              ? Math.min(end, payload + Sealing.ENCRYPTED_PART)
              : end;
      cipher.crypt(
          clear,
          payload,
          stop,
          given.nonce(),
          faults.has(Fault.COUNTER_FROM_ZERO) ? 0 : MessageCipher.FIRST_BLOCK);
    }
    int flags = payload - (given.has(SecurityHeader.FOOTER) ? 2 : 0) - given.nonce().length() - 6;
    clear[flags] = (byte) (given.flags() & ~protection);
    return clear;
  }

  private @Nullable MessageCipher cipher(long tokenId, long now) {
    if (security == null) {
      return null;
    }
    SecurityKey key =
        faults.has(Fault.TOKEN_IGNORED) && !security.keys().isEmpty()
            ? security.keys().get(0)
            : security.key(tokenId);
    Long lifetime = security.keyLifetime();
    boolean expired =
        lifetime != null
            && lifetime > 0
            && now - firstUse.getOrDefault(tokenId, now) > 2 * lifetime;
    if (key == null || (expired && !faults.has(Fault.KEYS_NEVER_EXPIRE))) {
      return null;
    }
    return ciphers.computeIfAbsent(
        key.tokenId(),
        id ->
            faults.has(Fault.SHORT_SIGNING_KEY)
                ? new MessageCipher(key, Sealing.SHORT_KEY_LENGTH)
                : new MessageCipher(key));
  }

  private boolean verifies(MessageCipher cipher, byte[] bytes, int end) {
    if (faults.has(Fault.SIGNATURE_UNCHECKED)) {
      return Arrays.equals(
          cipher.sign(bytes, end),
          0,
          MessageCipher.SIGNATURE_LENGTH - 1,
          bytes,
          end,
          bytes.length - 1);
    }
    return cipher.verify(bytes, bytes.length);
  }

  private boolean isReplay(SecurityHeader given) {
    long number = given.nonceSequenceNumber();
    long token = faults.has(Fault.NONCE_KEPT_OVER_KEYS) ? 0 : given.tokenId();
    Long last = lastNumbers.get(token);
    boolean newer =
        number < 0
            || last == null
            || faults.has(Fault.TAKES_OLD_NONCES)
            || (faults.has(Fault.NONCE_WITHOUT_WINDOW)
                ? number > last
                : SequenceWindow.of32(last, number) == SequenceWindow.NEWER);
    if (newer && number >= 0) {
      lastNumbers.put(token, number);
    }
    return !newer;
  }
}

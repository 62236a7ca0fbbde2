package org.uadpspec.fuzz.session;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Source;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.publishing.Keyring;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;

/** The sequence number, key and nonce of one group that the fuzzer plays. */
final class Numbering {
  private static final int NONCE_SLACK = 1 << 16;

  private final Source source;
  private final Keyring keyring;
  private final @Nullable Security security;
  private final Map<SecurityKey, MessageCipher> ciphers = new HashMap<>();
  private int next;

  /** The last nonce number under the key before the current one. */
  private long formerNumber;

  Numbering(Source source, DataSetReader reader) {
    this.source = source;
    this.keyring = source.keyring();
    this.security = reader.group().security();
  }

  /** Goes on from where the bench's own messages have left off, which after a restart is 0. */
  void resume() {
    next = source.nextNumber();
  }

  int next() {
    return next;
  }

  /** The bytes for the wire; this uses up the message's numbers. */
  byte[] seal(Numbered message, long now) {
    Draft draft = message.draft();
    next = (next + draft.advance()) & 0xffff;
    byte[] wire =
        security != null && keyring.isSecured() && message.isProtected()
            ? protect(message, security, now)
            : message.text().bytes().toArray();
    return draft.damage() == null ? wire : draft.damage().apply(wire);
  }

  private byte[] protect(Numbered message, Security configured, long now) {
    Draft.Seal seal = message.draft().seal();
    if (seal == Draft.Seal.NEXT_KEY && configured.keyLifetime() == null) {
      changeKey();
    }
    SecurityHeader fresh = keyring.protect(NetworkMessageHeader.MINIMAL, now).security();
    int place = configured.keys().indexOf(keyring.key());
    SecurityKey key =
        configured.keys().get(seal == Draft.Seal.PREVIOUS_KEY ? Math.max(0, place - 1) : place);
    long number =
        switch (seal) {
          case REPLAYED_NONCE -> Math.max(1, keyring.lastNumber() - 2);
          case LAST_NONCE -> -1;
          case PREVIOUS_KEY -> place == 0 ? keyring.lastNumber() : ++formerNumber;
          default -> keyring.lastNumber();
        };
    SecurityHeader used =
        SecurityHeader.of(fresh.flags(), key.tokenId(), fresh.nonce().hashCode(), number);
    return message.seal(used, ciphers.computeIfAbsent(key, MessageCipher::new));
  }

  private void changeKey() {
    if (keyring.hasNextKey()) {
      formerNumber = keyring.lastNumber();
      keyring.changeKey(1);
    }
  }

  /** Moves on beyond the key and nonce of a message that was sent as it stood. */
  void follow(SecurityHeader sent) {
    if (security == null || !keyring.isSecured()) {
      return;
    }
    if (security.keys().indexOf(security.key(sent.tokenId()))
        > security.keys().indexOf(keyring.key())) {
      changeKey();
    }
    long ahead = sent.nonceSequenceNumber() - keyring.lastNumber();
    keyring.skipNumbers(ahead > 0 && ahead < NONCE_SLACK ? ahead : 0);
  }
}

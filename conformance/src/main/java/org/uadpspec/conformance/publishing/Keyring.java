package org.uadpspec.conformance.publishing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;

/** The key with which a group is sending, and the number in its next nonce. */
public final class Keyring {
  private final SecurityMode mode;
  private final List<SecurityKey> keys;
  private final @Nullable Long lifetime;
  private final Random random;
  private final Map<SecurityKey, MessageCipher> ciphers = new HashMap<>();
  private long start;
  private boolean held;
  private int current;
  private long number;

  /** Refuses a group that asks for protection without a key. */
  public Keyring(@Nullable Security security, Random random, long now) {
    this.mode = security == null ? SecurityMode.NONE : security.mode();
    this.keys = security == null ? List.of() : security.keys();
    this.lifetime = security == null ? null : security.keyLifetime();
    this.random = random;
    if (isSecured() && keys.isEmpty()) {
      throw new ProfileException(
          "sending in security mode " + mode + " takes 'keys' in the profile");
    }
    reset(now);
  }

  /** Begins again with the first key. */
  public void reset(long now) {
    start = now;
    held = false;
    use(0);
  }

  /** Keeps the current key beyond its lifetime. */
  public void hold() {
    held = true;
  }

  public boolean isSecured() {
    return mode != SecurityMode.NONE;
  }

  public SecurityKey key() {
    return keys.get(current);
  }

  public boolean hasNextKey() {
    return current + 1 < keys.size();
  }

  /** Goes on to the next key, or with a negative step back. */
  public void changeKey(int step) {
    use(current + step);
  }

  private void use(int index) {
    current = index;
    number = 1;
  }

  /** Whether the last key ran out more than two lifetimes ago. */
  public boolean isExhausted(long now) {
    return isSecured()
        && lifetime != null
        && lifetime > 0
        && (now - start) / lifetime >= keys.size() + 2;
  }

  /** The number that the last nonce had. */
  public long lastNumber() {
    return number - 1;
  }

  public void skipNumbers(long count) {
    number += count;
  }

  /** The header with a SecurityHeader and a new nonce, under the key whose time it is. */
  public NetworkMessageHeader protect(NetworkMessageHeader header, long now) {
    if (!isSecured()) {
      return header;
    }
    while (!held
        && lifetime != null
        && lifetime > 0
        && hasNextKey()
        && (now - start) / lifetime > current) {
      changeKey(1);
    }
    return header.withSecurity(
        SecurityHeader.of(mode.securityFlags(), key().tokenId(), random.nextInt(), number++));
  }

  /** The header with a SecurityHeader of the right size, for measuring; it takes no number. */
  public NetworkMessageHeader measure(NetworkMessageHeader header) {
    return isSecured()
        ? header.withSecurity(SecurityHeader.of(mode.securityFlags(), 0, 0, 0))
        : header;
  }

  /** The cipher of the current key; null without protection. */
  public @Nullable MessageCipher cipher() {
    return isSecured() ? ciphers.computeIfAbsent(key(), MessageCipher::new) : null;
  }
}

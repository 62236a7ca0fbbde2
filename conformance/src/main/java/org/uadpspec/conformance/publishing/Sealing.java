package org.uadpspec.conformance.publishing;

import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.security.MessageCipher;

/** How a message is signed and encrypted: as the standard says, or as some stack has done it. */
public enum Sealing {
  STANDARD,
  /** Left as it is, whatever its flags say. */
  NONE,
  COUNTER_FROM_ZERO,
  SHORT_SIGNING_KEY,
  /** Only the first 240 bytes of the payload are encrypted. */
  PARTLY_ENCRYPTED;

  public static final int SHORT_KEY_LENGTH = 16;
  public static final int ENCRYPTED_PART = 240;

  public byte[] seal(Cleartext clear, Keyring keyring) {
    if (this == NONE || !keyring.isSecured()) {
      return clear.bytes().toArray();
    }
    return clear.seal(
        this == SHORT_SIGNING_KEY
            ? new MessageCipher(keyring.key(), SHORT_KEY_LENGTH)
            : keyring.cipher(),
        this == COUNTER_FROM_ZERO ? 0 : MessageCipher.FIRST_BLOCK,
        this == PARTLY_ENCRYPTED ? ENCRYPTED_PART : Integer.MAX_VALUE);
  }
}

package org.uadpspec.spec.codec;

import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.value.Bytes;

/** An encoded NetworkMessage before it is encrypted and signed. */
public record Cleartext(Bytes bytes, int payloadOffset, SecurityHeader security) {

  /** The bytes for the wire, protected as the SecurityFlags say. */
  public byte[] seal(@Nullable MessageCipher cipher) {
    return seal(cipher, MessageCipher.FIRST_BLOCK, Integer.MAX_VALUE);
  }

  /** Seals with a chosen block counter, encrypting no more than {@code most} bytes. */
  public byte[] seal(@Nullable MessageCipher cipher, int firstBlock, int most) {
    if (!security.has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED)) {
      return bytes.toArray();
    }
    if (cipher == null) {
      throw new IllegalArgumentException("a signed or encrypted message needs a key");
    }
    int length = bytes.length();
    boolean signed = security.has(SecurityHeader.SIGNED);
    byte[] wire = new byte[length + (signed ? MessageCipher.SIGNATURE_LENGTH : 0)];
    bytes.copyTo(wire, 0);
    if (security.has(SecurityHeader.ENCRYPTED) && payloadOffset < length) {
      int end = payloadOffset + Math.min(most, length - payloadOffset);
      cipher.crypt(wire, payloadOffset, end, security.nonce(), firstBlock);
    }
    if (signed) {
      System.arraycopy(cipher.sign(wire, length), 0, wire, length, MessageCipher.SIGNATURE_LENGTH);
    }
    return wire;
  }

  /** The size on the wire. */
  public int sealedLength() {
    return bytes.length()
        + (security.has(SecurityHeader.SIGNED) ? MessageCipher.SIGNATURE_LENGTH : 0);
  }

  /** Other bytes under the same protection, for a message that the encoder cannot express. */
  public Cleartext withBytes(byte[] changed) {
    return new Cleartext(Bytes.of(changed), payloadOffset, security);
  }
}

package org.uadpspec.spec.message;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.uadpspec.spec.value.Bytes;

/** The SecurityHeader of a NetworkMessage. */
public record SecurityHeader(int flags, long tokenId, Bytes nonce, int footerSize) {
  public static final int SIGNED = 0x01;
  public static final int ENCRYPTED = 0x02;
  public static final int FOOTER = 0x04;
  public static final int FORCE_KEY_RESET = 0x08;
  public static final int RESERVED = 0xf0;

  /** The MessageNonce of the AES-CTR policies: four random bytes and a sequence number. */
  public static final int NONCE_LENGTH = 8;

  /** The header of a discovery message that has no protection. */
  public static final SecurityHeader NONE = new SecurityHeader(0, 0, Bytes.EMPTY, 0);

  public static SecurityHeader of(int flags, long tokenId, int random, long sequenceNumber) {
    ByteBuffer nonce = ByteBuffer.allocate(NONCE_LENGTH).order(ByteOrder.LITTLE_ENDIAN);
    nonce.putInt(random).putInt((int) sequenceNumber);
    return new SecurityHeader(flags, tokenId, Bytes.of(nonce.array()), 0);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The sequence number within the nonce, or -1 if the nonce has another length than 8. */
  public long nonceSequenceNumber() {
    if (nonce.length() != NONCE_LENGTH) {
      return -1;
    }
    return nonce.at(4) | nonce.at(5) << 8 | nonce.at(6) << 16 | (long) nonce.at(7) << 24;
  }

  public SecurityHeader withFlags(int changed) {
    return new SecurityHeader(changed, tokenId, nonce, footerSize);
  }

  public SecurityHeader withTokenId(long changed) {
    return new SecurityHeader(flags, changed, nonce, footerSize);
  }

  public SecurityHeader withNonce(Bytes changed) {
    return new SecurityHeader(flags, tokenId, changed, footerSize);
  }
}

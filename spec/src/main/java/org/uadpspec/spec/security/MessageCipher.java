package org.uadpspec.spec.security;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** Signs, verifies, encrypts and decrypts with one key (Part 14, 7.2.4.4.3). Not thread-safe. */
public final class MessageCipher {
  public static final int SIGNATURE_LENGTH = 32;

  /** The block counter of a message's first 16 bytes. */
  public static final int FIRST_BLOCK = 1;

  private final Mac mac;
  private final Cipher cipher;
  private final SecretKeySpec encryptingKey;
  private final byte[] keyNonce;

  public MessageCipher(SecurityKey key) {
    this(key, SecurityPolicy.SIGNING_KEY_LENGTH);
  }

  /** Signs with just the first bytes of the SigningKey, as some stacks once did. */
  public MessageCipher(SecurityKey key, int signingKeyLength) {
    byte[] data = key.keyData().toArray();
    int signing = SecurityPolicy.SIGNING_KEY_LENGTH;
    int nonce = data.length - SecurityPolicy.KEY_NONCE_LENGTH;
    encryptingKey = new SecretKeySpec(data, signing, nonce - signing, "AES");
    keyNonce = Arrays.copyOfRange(data, nonce, data.length);
    try {
      mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(data, 0, signingKeyLength, "HmacSHA256"));
      cipher = Cipher.getInstance("AES/CTR/NoPadding");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks AES-CTR or HMAC-SHA-256", e);
    }
  }

  /** The signature of the first {@code length} bytes. */
  public byte[] sign(byte[] message, int length) {
    mac.update(message, 0, length);
    return mac.doFinal();
  }

  /** Whether the bytes before {@code end} close with the signature of all that precedes it. */
  public boolean verify(byte[] message, int end) {
    int signed = end - SIGNATURE_LENGTH;
    return signed >= 0
        && MessageDigest.isEqual(sign(message, signed), Arrays.copyOfRange(message, signed, end));
  }

  /** Encrypts or decrypts a range in place. A nonce of another length than 8 is cut or filled. */
  public void crypt(byte[] message, int from, int to, Bytes messageNonce, int firstBlock) {
    ByteBuffer counterBlock = ByteBuffer.allocate(16);
    counterBlock.put(keyNonce);
    counterBlock.put(Arrays.copyOf(messageNonce.toArray(), SecurityHeader.NONCE_LENGTH));
    counterBlock.putInt(firstBlock);
    try {
      cipher.init(Cipher.ENCRYPT_MODE, encryptingKey, new IvParameterSpec(counterBlock.array()));
      cipher.doFinal(message, from, to - from, message, from);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("AES-CTR refused its key", e);
    }
  }
}

package org.uadpspec.spec.security;

/** The PubSub security policies. Both sign with HMAC-SHA-256. */
public enum SecurityPolicy {
  AES128_CTR("Aes128-CTR", 16),
  AES256_CTR("Aes256-CTR", 32);

  static final int SIGNING_KEY_LENGTH = 32;
  static final int KEY_NONCE_LENGTH = 4;

  private final String label;
  private final int encryptingKeyLength;

  SecurityPolicy(String label, int encryptingKeyLength) {
    this.label = label;
    this.encryptingKeyLength = encryptingKeyLength;
  }

  /** Bytes of key data: SigningKey, EncryptingKey and KeyNonce. */
  public int keyDataLength() {
    return SIGNING_KEY_LENGTH + encryptingKeyLength + KEY_NONCE_LENGTH;
  }

  @Override
  public String toString() {
    return label;
  }
}

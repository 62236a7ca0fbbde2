package org.uadpspec.spec.security;

import org.uadpspec.spec.value.Bytes;

/** The key data that one SecurityTokenId selects. */
public record SecurityKey(long tokenId, SecurityPolicy policy, Bytes keyData) {
  /** Refuses key data of the wrong length. */
  public SecurityKey {
    if (keyData.length() != policy.keyDataLength()) {
      throw new IllegalArgumentException(
          "%s takes %d bytes of key data, not %d"
              .formatted(policy, policy.keyDataLength(), keyData.length()));
    }
  }

  /** Leaves the key data out, so that it cannot reach a report by accident. */
  @Override
  public String toString() {
    return policy + " key of token " + tokenId;
  }
}

package org.uadpspec.spec.configuration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;

/**
 * The message security of a group.
 *
 * @param keys may be empty, and then nothing is verified or decrypted
 * @param keyLifetime in nanoseconds
 */
public record Security(SecurityMode mode, List<SecurityKey> keys, @Nullable Long keyLifetime) {
  public @Nullable SecurityKey key(long tokenId) {
    for (SecurityKey key : keys) {
      if (key.tokenId() == tokenId) {
        return key;
      }
    }
    return null;
  }
}

package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.security.SecurityPolicy;
import org.uadpspec.spec.value.Bytes;

/** Reads a {@code security} section. Its complaints never repeat key data. */
final class SecurityKeys {
  private SecurityKeys() {}

  static Security security(Entry entry) {
    Section keys = entry.section("mode", "policy", "keys", "keyLifetime");
    SecurityMode mode = keys.require("mode").choice(SecurityMode.values());
    SecurityPolicy policy = keys.get("policy", SecurityKeys::policy);
    Set<Long> tokens = new HashSet<>();
    List<SecurityKey> known =
        keys.list(
            "keys",
            item -> {
              SecurityKey key = key(item, policy);
              if (!tokens.add(key.tokenId())) {
                throw item.error("two keys have the tokenId " + key.tokenId());
              }
              return key;
            });
    return new Security(mode, known, keys.get("keyLifetime", Entry::duration));
  }

  private static SecurityPolicy policy(Entry entry) {
    return entry.choice(
        entry.text().replaceFirst("(?i)^(.*#)?(PubSub-)?", ""), SecurityPolicy.values());
  }

  private static SecurityKey key(Entry entry, @Nullable SecurityPolicy stated) {
    Section keys = entry.section("tokenId", "keyData");
    long tokenId = keys.require("tokenId").uint32();
    Entry data = keys.require("keyData");
    String digits = data.text().replaceAll("[\\s:]", "").replaceFirst("(?i)^0x", "");
    if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw data.error("expected an even number of hexadecimal digits");
    }
    Bytes bytes = Bytes.hex(digits);
    SecurityPolicy implied =
        bytes.length() == SecurityPolicy.AES256_CTR.keyDataLength()
            ? SecurityPolicy.AES256_CTR
            : SecurityPolicy.AES128_CTR;
    return data.parsed(
        text -> new SecurityKey(tokenId, requireNonNullElse(stated, implied), bytes));
  }
}

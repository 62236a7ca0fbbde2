package org.uadpspec.spec.security;

import org.uadpspec.spec.message.SecurityHeader;

/** How a group protects its NetworkMessages. */
public enum SecurityMode {
  NONE("None", 0),
  SIGN("Sign", SecurityHeader.SIGNED),
  SIGN_AND_ENCRYPT("SignAndEncrypt", SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);

  private final String label;
  private final int securityFlags;

  SecurityMode(String label, int securityFlags) {
    this.label = label;
    this.securityFlags = securityFlags;
  }

  public int securityFlags() {
    return securityFlags;
  }

  @Override
  public String toString() {
    return label;
  }
}

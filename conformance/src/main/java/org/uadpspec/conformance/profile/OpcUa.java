package org.uadpspec.conformance.profile;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.security.SecurityMode;

/**
 * How the tester reaches the device's OPC UA server.
 *
 * @param endpoint an opc.tcp URL with host and port
 * @param trustList a file or folder of the certificates that vouch for the server
 * @param certificate the tester's own, with its {@code privateKey}
 * @param passwordEnv the name of the environment variable that holds the password
 * @param samplingInterval the nanoseconds between two reads; null to go by the device's cycle
 */
public record OpcUa(
    URI endpoint,
    Policy securityPolicy,
    SecurityMode securityMode,
    @Nullable Path trustList,
    @Nullable Path certificate,
    @Nullable Path privateKey,
    @Nullable String username,
    @Nullable String passwordEnv,
    @Nullable Long samplingInterval) {

  /** The security policies of a secure channel. */
  public enum Policy {
    NONE("None"),
    BASIC256_SHA256("Basic256Sha256"),
    AES128_SHA256_RSA_OAEP("Aes128_Sha256_RsaOaep"),
    AES256_SHA256_RSA_PSS("Aes256_Sha256_RsaPss");

    private final String label;

    Policy(String label) {
      this.label = label;
    }

    public String uri() {
      return "http://opcfoundation.org/UA/SecurityPolicy#" + label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  public boolean isSecured() {
    return securityPolicy != Policy.NONE;
  }

  /** Whether the server has to prove who it is: a password, too, is encrypted for it. */
  public boolean needsServerCertificate() {
    return isSecured() || username != null;
  }
}

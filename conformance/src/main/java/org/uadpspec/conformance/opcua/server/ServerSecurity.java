package org.uadpspec.conformance.opcua.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.opcua.Credentials;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.OpcUa;

/** Offers just the security and login that the profile names, to just the tester that it names. */
final class ServerSecurity {
  private ServerSecurity() {}

  static void configure(
      OpcUaServerConfigBuilder config,
      EndpointConfig.Builder open,
      OpcUa profile,
      ServerOptions options) {
    CertificateQuarantine rejected = new MemoryCertificateQuarantine();
    if (profile.needsServerCertificate()) {
      if (options.certificate() == null || options.privateKey() == null) {
        throw new ControlException(
            "with security or a login, the device's server needs --opcua-certificate and --opcua-key");
      }
      Credentials.Identity own = Credentials.identity(options.certificate(), options.privateKey());
      TrustListManager testers =
          profile.isSecured()
              ? Credentials.trustList(requireNonNull(profile.certificate()))
              : new MemoryTrustListManager();
      config.setApplicationUri(own.applicationUri());
      config.setCertificateManager(certificates(own, testers, rejected));
      open.setCertificate(own.chain()[0]);
    } else {
      config.setApplicationUri("urn:uadpspec:device");
      config.setCertificateManager(new DefaultCertificateManager(rejected));
    }
    open.addTokenPolicy(login(config, profile, options));
    config.setEndpoints(
        Set.of(
            open.setSecurityPolicy(SecurityPolicy.valueOf(profile.securityPolicy().toString()))
                .setSecurityMode(Milo.mode(profile.securityMode()))
                .build()));
  }

  private static UserTokenPolicy login(
      OpcUaServerConfigBuilder config, OpcUa profile, ServerOptions options) {
    if (profile.passwordEnv() == null) {
      config.setIdentityValidator(AnonymousIdentityValidator.INSTANCE);
      return new UserTokenPolicy("anonymous", UserTokenType.Anonymous, null, null, null);
    }
    byte[] password =
        Credentials.password(profile.passwordEnv(), options.environment()).getBytes(UTF_8);
    config.setIdentityValidator(
        new UsernameIdentityValidator(
            given ->
                MessageDigest.isEqual(given.getPassword().getBytes(UTF_8), password)
                    && given.getUsername().equals(profile.username())));
    OpcUa.Policy policy =
        profile.isSecured() ? profile.securityPolicy() : OpcUa.Policy.BASIC256_SHA256;
    return new UserTokenPolicy("username", UserTokenType.UserName, null, null, policy.uri());
  }

  private static CertificateManager certificates(
      Credentials.Identity own, TrustListManager testers, CertificateQuarantine rejected) {
    RsaSha256CertificateFactory given =
        new RsaSha256CertificateFactory() {
          @Override
          protected KeyPair createRsaSha256KeyPair() {
            return own.keys();
          }

          @Override
          protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) {
            return own.chain();
          }
        };
    try {
      return new DefaultCertificateManager(
          rejected,
          DefaultApplicationGroup.createAndInitialize(
              testers,
              new MemoryCertificateStore(),
              given,
              new DefaultServerCertificateValidator(testers, rejected)));
    } catch (Exception e) {
      throw new IllegalStateException("a store in memory has failed", e);
    }
  }
}

package org.uadpspec.conformance.opcua.client;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultClientCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.Credentials;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.OpcUa;

/** Opens sessions with exactly the security that the profile asks for. */
final class Dialler {
  private static final long SESSION_MILLIS = 30_000;

  private final OpcUa server;
  private final Credentials.@Nullable Identity identity;
  private final @Nullable CertificateValidator validator;
  private final @Nullable String password;

  /** Reads the files and the password at once, so that a wrong set-up starts no device. */
  Dialler(OpcUa server, Function<String, @Nullable String> environment) {
    this.server = server;
    this.password =
        server.passwordEnv() == null
            ? null
            : Credentials.password(server.passwordEnv(), environment);
    this.identity =
        server.isSecured()
            ? Credentials.identity(
                requireNonNull(server.certificate()), requireNonNull(server.privateKey()))
            : null;
    this.validator =
        server.needsServerCertificate()
            ? new DefaultClientCertificateValidator(
                Credentials.trustList(requireNonNull(server.trustList())),
                new MemoryCertificateQuarantine())
            : null;
  }

  Session connect() throws ServerTrouble, InterruptedException {
    List<EndpointDescription> offered =
        Session.await(DiscoveryClient.getEndpoints(server.endpoint().toString()), Session.OPENING);
    EndpointDescription endpoint = choose(offered);
    UserTokenPolicy token = token(endpoint);
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setEndpoint(atOwnAddress(endpoint))
            .setApplicationName(LocalizedText.english("uadpspec"))
            .setApplicationUri(identity == null ? "urn:uadpspec:tester" : identity.applicationUri())
            .setProductUri("urn:uadpspec")
            .setSessionTimeout(uint(SESSION_MILLIS))
            .setRequestTimeout(uint(Session.OPENING.toMillis()));
    if (validator != null) {
      requireTrust(endpoint, validator);
      config.setCertificateValidator(validator);
      if (password != null) {
        config.setIdentityProvider(
            new UsernameProvider(server.username(), password, validator, policies -> token));
      }
    }
    if (identity != null) {
      config
          .setKeyPair(identity.keys())
          .setCertificate(identity.chain()[0])
          .setCertificateChain(identity.chain());
    }
    CompletableFuture<Object> closed = new CompletableFuture<>();
    try {
      return Session.open(
          OpcUaClient.create(
              config.build(),
              transport ->
                  transport.setChannelPipelineCustomizer(
                      pipeline -> pipeline.channel().closeFuture().addListener(closed::complete))),
          closed);
    } catch (UaException e) {
      throw Session.trouble(e);
    }
  }

  private EndpointDescription choose(List<EndpointDescription> offered) throws ServerTrouble {
    List<EndpointDescription> suiting =
        offered.stream()
            .filter(
                e ->
                    server.securityPolicy().uri().equals(e.getSecurityPolicyUri())
                        && e.getSecurityMode() == Milo.mode(server.securityMode()))
            .toList();
    if (suiting.isEmpty()) {
      throw ServerTrouble.refusal(
          "has no endpoint with %s/%s; it offers %s"
              .formatted(
                  server.securityPolicy(),
                  server.securityMode(),
                  offered.isEmpty()
                      ? "none"
                      : offered.stream().map(Dialler::security).distinct().collect(joining(", "))));
    }
    return suiting.stream()
        .filter(e -> findToken(e).isPresent())
        .findFirst()
        .orElse(suiting.get(0));
  }

  private static String security(EndpointDescription endpoint) {
    return String.valueOf(endpoint.getSecurityPolicyUri()).replaceFirst(".*#", "")
        + "/"
        + endpoint.getSecurityMode();
  }

  private UserTokenPolicy token(EndpointDescription endpoint) throws ServerTrouble {
    return findToken(endpoint)
        .orElseThrow(
            () ->
                ServerTrouble.refusal(
                    password == null
                        ? "takes no anonymous client; give control.opcua a username and passwordEnv"
                        : "offers no login that keeps the password encrypted"));
  }

  private Optional<UserTokenPolicy> findToken(EndpointDescription endpoint) {
    return Arrays.stream(
            requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]))
        .filter(
            token ->
                password == null
                    ? token.getTokenType() == UserTokenType.Anonymous
                    : token.getTokenType() == UserTokenType.UserName && hides(token, endpoint))
        .findFirst();
  }

  private boolean hides(UserTokenPolicy token, EndpointDescription endpoint) {
    String policy = requireNonNullElse(token.getSecurityPolicyUri(), "");
    return endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt
        || (policy.isEmpty() ? server.isSecured() : !policy.equals(OpcUa.Policy.NONE.uri()));
  }

  /** A server may name any host as its own. The tester goes only where the profile says. */
  private EndpointDescription atOwnAddress(EndpointDescription endpoint) {
    return new EndpointDescription(
        server.endpoint().toString(),
        endpoint.getServer(),
        endpoint.getServerCertificate(),
        endpoint.getSecurityMode(),
        endpoint.getSecurityPolicyUri(),
        endpoint.getUserIdentityTokens(),
        endpoint.getTransportProfileUri(),
        endpoint.getSecurityLevel());
  }

  private void requireTrust(EndpointDescription endpoint, CertificateValidator trust)
      throws ServerTrouble {
    String name = "its certificate";
    try {
      List<X509Certificate> chain =
          CertificateUtil.decodeCertificates(endpoint.getServerCertificate().bytesOrEmpty());
      if (chain.isEmpty()) {
        throw ServerTrouble.refusal("is not trusted: it shows no certificate");
      }
      name +=
          " (%s, SHA-1 %s)"
              .formatted(
                  chain.get(0).getSubjectX500Principal().getName(),
                  HexFormat.of()
                      .formatHex(CertificateUtil.thumbprint(chain.get(0)).bytesOrEmpty()));
      trust.validateCertificateChain(chain, endpoint.getServer().getApplicationUri(), null);
    } catch (UaException e) {
      long code = e.getStatusCode().value();
      throw ServerTrouble.refusal(
          "is not trusted: "
              + name
              + (code == StatusCodes.Bad_SecurityChecksFailed
                      || code == StatusCodes.Bad_CertificateUntrusted
                      || code == StatusCodes.Bad_CertificateChainIncomplete
                  ? " is not vouched for by " + server.trustList()
                  : " gives " + Milo.name(e.getStatusCode())));
    }
  }
}

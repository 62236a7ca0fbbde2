package org.uadpspec.conformance.profile;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.function.Function;
import org.uadpspec.spec.security.SecurityMode;

/** Reads {@code control.opcua}. No complaint repeats text that could be a password. */
final class OpcUaKeys {
  private static final int USUAL_PORT = 4840;

  private OpcUaKeys() {}

  static OpcUa read(Entry entry, Path directory) {
    Section keys =
        entry.section(
            "endpoint",
            "securityPolicy",
            "securityMode",
            "trustList",
            "certificate",
            "privateKey",
            "username",
            "passwordEnv",
            "samplingInterval");
    Function<Entry, Path> file = e -> e.parsed(directory::resolve);
    OpcUa.Policy policy =
        keys.get("securityPolicy", e -> e.choice(OpcUa.Policy.values()), OpcUa.Policy.NONE);
    OpcUa server =
        new OpcUa(
            endpoint(keys.require("endpoint")),
            policy,
            keys.get(
                "securityMode",
                e -> e.choice(SecurityMode.values()),
                policy == OpcUa.Policy.NONE ? SecurityMode.NONE : SecurityMode.SIGN_AND_ENCRYPT),
            keys.get("trustList", file),
            keys.get("certificate", file),
            keys.get("privateKey", file),
            keys.get("username", Entry::text),
            keys.get("passwordEnv", OpcUaKeys::variable),
            keys.get("samplingInterval", OpcUaKeys::interval));
    if (server.isSecured() == (server.securityMode() == SecurityMode.NONE)) {
      throw keys.require("securityMode")
          .error(server.securityMode() + " does not go with the securityPolicy " + policy);
    }
    if ((server.username() == null) != (server.passwordEnv() == null)) {
      throw keys.error("a login needs both 'username' and 'passwordEnv'");
    }
    if (server.isSecured() && (server.certificate() == null || server.privateKey() == null)) {
      throw keys.error(policy + " needs the tester's 'certificate' and 'privateKey'");
    }
    if (server.needsServerCertificate() && server.trustList() == null) {
      throw keys.error("security or a login needs a 'trustList' that vouches for the server");
    }
    return server;
  }

  private static URI endpoint(Entry entry) {
    String text = entry.text().strip();
    if (text.contains("@")) {
      throw entry.error("a login belongs in 'username' and 'passwordEnv', not in the URL");
    }
    try {
      URI url = new URI(text);
      int port = url.getPort() < 0 ? USUAL_PORT : url.getPort();
      if ("opc.tcp".equals(url.getScheme()) && url.getHost() != null && port > 0 && port < 65536) {
        return new URI("opc.tcp://" + url.getHost() + ":" + port + url.getRawPath());
      }
    } catch (URISyntaxException e) {
      throw notAnEndpoint(entry);
    }
    throw notAnEndpoint(entry);
  }

  private static ProfileException notAnEndpoint(Entry entry) {
    return entry.error("expected a URL such as opc.tcp://127.0.0.1:4840");
  }

  private static String variable(Entry entry) {
    if (!entry.text().matches("[A-Za-z_]\\w*")) {
      throw entry.error("expected the name of an environment variable, not the password");
    }
    return entry.text();
  }

  private static long interval(Entry entry) {
    if (entry.duration() < Durations.MILLISECOND) {
      throw entry.error("must be at least 1ms");
    }
    return entry.duration();
  }
}

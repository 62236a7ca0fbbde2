package org.uadpspec.conformance.opcua;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.ControlException;

/** Reads certificates, keys and passwords. Each complaint is one line, and holds no secret. */
public final class Credentials {
  private static final long LARGEST_FILE = 1 << 20;
  private static final Pattern PEM_KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

  /** An application's certificate, followed by its issuers, and its key. */
  public static final class Identity {
    private final List<X509Certificate> chain;
    private final KeyPair keys;
    private final String applicationUri;

    private Identity(List<X509Certificate> chain, PrivateKey key, String applicationUri) {
      this.chain = chain;
      this.keys = new KeyPair(chain.get(0).getPublicKey(), key);
      this.applicationUri = applicationUri;
    }

    public X509Certificate[] chain() {
      return chain.toArray(X509Certificate[]::new);
    }

    public KeyPair keys() {
      return keys;
    }

    public String applicationUri() {
      return applicationUri;
    }
  }

  private Credentials() {}

  public static Identity identity(Path certificate, Path privateKey) {
    List<X509Certificate> chain = certificates(certificate);
    PrivateKey key = privateKey(privateKey);
    if (!(chain.get(0).getPublicKey() instanceof RSAKey open
        && key instanceof RSAKey secret
        && open.getModulus().equals(secret.getModulus()))) {
      throw new ControlException(privateKey + " is not the key of the certificate " + certificate);
    }
    String uri =
        CertificateUtil.getSanUri(chain.get(0))
            .orElseThrow(
                () ->
                    new ControlException(
                        certificate + " has no URI in its subjectAltName, which OPC UA needs"));
    return new Identity(chain, key, uri);
  }

  /** Trusts the certificates in a file, or in all files of a folder. */
  public static TrustListManager trustList(Path fileOrFolder) {
    List<X509Certificate> trusted = new ArrayList<>();
    if (Files.isDirectory(fileOrFolder)) {
      try (Stream<Path> files = Files.list(fileOrFolder)) {
        files
            .filter(file -> file.toString().matches("(?i).*\\.(der|pem|crt|cer)"))
            .sorted()
            .forEach(file -> trusted.addAll(certificates(file)));
      } catch (IOException e) {
        throw new ControlException("cannot read the folder " + fileOrFolder);
      }
    } else {
      trusted.addAll(certificates(fileOrFolder));
    }
    TrustListManager list = new MemoryTrustListManager();
    list.setTrustedCertificates(trusted);
    return list;
  }

  /** The variable's name is not repeated: it could be a password in the wrong place. */
  public static String password(String variable, Function<String, @Nullable String> environment) {
    String password = environment.apply(variable);
    if (password == null) {
      throw new ControlException(
          "the environment variable that control.opcua.passwordEnv names is not set");
    }
    return password;
  }

  private static List<X509Certificate> certificates(Path file) {
    List<X509Certificate> found;
    try {
      found =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(read(file)))
              .stream()
              .map(X509Certificate.class::cast)
              .toList();
    } catch (CertificateException e) {
      found = List.of();
    }
    if (found.isEmpty()) {
      throw new ControlException(file + " holds no X.509 certificate, as PEM or DER");
    }
    return found;
  }

  private static PrivateKey privateKey(Path file) {
    byte[] bytes = read(file);
    Matcher pem = PEM_KEY.matcher(new String(bytes, ISO_8859_1));
    try {
      byte[] der = pem.find() ? Base64.getMimeDecoder().decode(pem.group(1)) : bytes;
      return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(der));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new ControlException(
          file + " holds no unencrypted RSA key in PKCS #8; 'openssl pkey' converts one");
    }
  }

  private static byte[] read(Path file) {
    try {
      if (Files.size(file) > LARGEST_FILE) {
        throw new ControlException(file + " is too large for a certificate or key");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new ControlException(
          "cannot read " + file + (Files.exists(file) ? "" : ": there is no such file"));
    }
  }
}

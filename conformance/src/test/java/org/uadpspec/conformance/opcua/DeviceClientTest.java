package org.uadpspec.conformance.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.uadpspec.conformance.opcua.Desk.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Base64;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.opcua.client.Flaw;
import org.uadpspec.conformance.opcua.server.ServerOptions;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.wire.link.Clock;

class DeviceClientTest {
  private static final String PASSWORD = "correct horse";
  private static final String LOGIN =
      "username: tester, passwordEnv: SECRET, trustList: DIR/server.der";
  private static final String SECURED =
      LOGIN
          + ", securityPolicy: Basic256Sha256, certificate: DIR/tester.der, privateKey: DIR/tester.pem";

  @TempDir private static Path folder;

  private final int port = Desk.freeTcpPort();
  private HostedDevice device;
  private DeviceClient client;

  DeviceClientTest() throws IOException {}

  @BeforeAll
  static void issueCertificates() throws Exception {
    for (String name : List.of("server", "tester", "stranger")) {
      KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
      Files.write(
          folder.resolve(name + ".der"),
          new SelfSignedCertificateBuilder(keys)
              .setCommonName(name)
              .setApplicationUri("urn:example:" + name)
              .build()
              .getEncoded());
      Files.writeString(
          folder.resolve(name + ".pem"),
          "-----BEGIN PRIVATE KEY-----\n%s\n-----END PRIVATE KEY-----\n"
              .formatted(Base64.getMimeEncoder().encodeToString(keys.getPrivate().getEncoded())));
    }
  }

  @AfterEach
  void leave() {
    if (client != null) {
      client.close();
    }
    if (device != null) {
      device.close();
    }
  }

  private Profile profile(String kind, String keys) throws IOException {
    return ProfileReader.parse(Desk.yaml(kind, port, keys.replace("DIR", folder.toString())));
  }

  private void serve(String kind, String keys) throws IOException {
    ServerOptions options =
        new ServerOptions(
            null, folder.resolve("server.der"), folder.resolve("server.pem"), name -> PASSWORD);
    device = new HostedDevice(profile(kind, keys), Faults.of(List.of()), options);
    device.start();
  }

  private void dial(String kind, String keys, String password) throws IOException {
    client = DeviceClient.of(profile(kind, keys), Clock.system(), name -> password);
    client.deviceStarted();
  }

  private String refusal() {
    String[] message = {null};
    await(
        "one side refuses",
        () -> {
          assertThat(client.isConnected()).isFalse();
          try {
            client.requireAccepted();
          } catch (ControlException e) {
            message[0] = e.getMessage();
          }
          return message[0] != null;
        });
    assertThat(message[0]).hasLineCount(1).doesNotContain("horse");
    return message[0];
  }

  @ParameterizedTest
  @CsvSource({
    "Basic256Sha256, SignAndEncrypt",
    "Aes128_Sha256_RsaOaep, Sign",
    "Aes256_Sha256_RsaPss, SignAndEncrypt",
    "None, None"
  })
  void logsIn(String policy, String mode) throws IOException {
    String keys = SECURED.replace("Basic256Sha256", policy) + ", securityMode: " + mode;
    serve(Desk.PLAIN, keys);
    dial(Desk.PLAIN, keys, PASSWORD);

    await(
        "it is logged in",
        () -> {
          client.requireAccepted();
          return client.isConnected();
        });
    assertThat(client.pollReading().targets())
        .extracting(t -> t.value())
        .containsExactly("0", "0xxxx", "[0.0, 0.0, 0.0]");
  }

  @Test
  void refusesAServerThatIsNotInItsTrustList() throws IOException {
    serve(Desk.PLAIN, SECURED);
    dial(Desk.PLAIN, SECURED.replace("server.der", "stranger.der"), PASSWORD);

    assertThat(refusal()).contains("is not trusted", "CN=server", "stranger.der");
  }

  @Test
  void isRefusedWithAnotherCertificate() throws IOException {
    serve(Desk.PLAIN, SECURED);
    dial(Desk.PLAIN, SECURED.replace("/tester.", "/stranger."), PASSWORD);

    assertThat(refusal()).contains("refuses the tester's certificate");
  }

  @Test
  void isRefusedWithAWrongPassword() throws IOException {
    serve(Desk.PLAIN, SECURED);
    dial(Desk.PLAIN, SECURED, "wrong horse");

    assertThat(refusal()).contains("refuses the login");
  }

  @Test
  void isRefusedWithoutALogin() throws IOException {
    serve(Desk.PLAIN, LOGIN);
    dial(Desk.PLAIN, "", null);

    assertThat(refusal()).contains("takes no anonymous client");
  }

  @Test
  void doesNotSettleForLessSecurity() throws IOException {
    serve(Desk.PLAIN, "");
    dial(Desk.PLAIN, SECURED, PASSWORD);

    assertThat(refusal())
        .endsWith("no endpoint with Basic256Sha256/SignAndEncrypt; it offers None/None");
  }

  @ParameterizedTest
  @CsvSource({
    "tester.pem, stranger.pem, is not the key of the certificate",
    "tester.pem, tester.der, holds no unencrypted RSA key",
    "server.der, server.pem, holds no X.509 certificate",
    "server.der, absent.der, there is no such file"
  })
  void namesAWrongFile(String right, String wrong, String complaint) {
    assertThatThrownBy(() -> dial(Desk.PLAIN, SECURED.replace(right, wrong), PASSWORD))
        .isInstanceOf(ControlException.class)
        .hasMessageContainingAll(wrong, complaint);
  }

  @Test
  void needsItsVariableAndDoesNotRepeatItsName() {
    assertThatThrownBy(() -> dial(Desk.PLAIN, LOGIN, null))
        .hasMessageContaining("is not set")
        .hasMessageNotContaining("SECRET");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "password: horse | did you mean 'passwordEnv'",
        "username: a, passwordEnv: correct horse | not the password",
        "username: a | needs both",
        "username: a, passwordEnv: B | needs a 'trustList'",
        "securityMode: Sign | does not go with",
        "securityPolicy: Basic256Sha256 | needs the tester's 'certificate'"
      })
  void refusesAProfileThatCannotWork(String keys, String complaint) {
    assertThatThrownBy(() -> profile(Desk.PLAIN, keys))
        .isInstanceOf(ProfileException.class)
        .hasMessageContaining(complaint)
        .hasMessageNotContaining("horse");
  }

  @Test
  void namesANodeThatTheServerLacks() throws IOException {
    serve(Desk.PLAIN, "");
    dial(Desk.PLAIN.replace("s=value", "s=valve"), "", null);

    await(
        "it says so",
        () -> client.trouble().endsWith("a read of ns=1;s=valve with Bad_NodeIdUnknown"));
    assertThat(client.isConnected()).isFalse();
  }

  @Test
  void comesBackAfterARestartThatNobodyAnnounced() throws IOException {
    serve(Desk.PLAIN, "");
    dial(Desk.PLAIN, "", null);
    await("it reads", client::isConnected);

    device.stop();
    await("its reads stop", () -> !client.isConnected());
    DeviceClient.Reads before = client.reads();
    device.start();

    await("it reads again", client::isConnected);
    assertThat(client.reads().sessions()).isEqualTo(before.sessions() + 1);
    assertThat(client.reads().answered()).isGreaterThan(before.answered());
  }

  @Test
  void findsPartsByTheirIdsWhateverTheirOrder() throws IOException {
    serve(Desk.MONITORED, "");
    dial(
        Desk.MONITORED.replace("4660", "first").replace("4661", "4660").replace("first", "4661"),
        "",
        null);
    await("it reads", client::isConnected);
    MonitoringAccess remote = client.monitoring();

    assertThat(remote.call(Part.reader(0), Event.START).join()).isTrue();
    assertThat(remote.call(Part.reader(1), Event.RESET).join()).isFalse();

    List<ReaderState> asClaimed = List.of(ReaderState.WAITING, ReaderState.PREPARE);
    await("the state shows", () -> remote.latest().readers().equals(asClaimed));
    assertThat(client.flaws()).isEmpty();
  }

  @Test
  void reportsAReaderThatTheServerLacks() throws IOException {
    serve(Desk.MONITORED, "");
    dial(Desk.MONITORED.replace("4661", "4662"), "", null);
    await("it reads", client::isConnected);

    assertThat(client.monitoring()).isNull();
    assertThat(client.flaws())
        .filteredOn(flaw -> flaw.weight() == Flaw.Weight.BREACH)
        .extracting(Flaw::subject, Flaw::observed)
        .containsExactly(tuple("reader 2", "none"));
  }
}

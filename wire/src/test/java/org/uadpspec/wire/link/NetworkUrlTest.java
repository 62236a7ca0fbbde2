package org.uadpspec.wire.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkUrlTest {
  @ParameterizedTest
  @CsvSource({
    "opc.udp://239.0.0.1, opc.udp://239.0.0.1:4840",
    "OPC.UDP://plc-7.invalid:4841/, opc.udp://plc-7.invalid:4841",
    "opc.udp://[::1], opc.udp://[::1]:4840",
    "opc.udp://[fe80::1%eth0]:1, opc.udp://[fe80::1%eth0]:1",
    "opc.eth://01-23-45-67-89-AB, opc.eth://01-23-45-67-89-ab",
    "opc.eth://01-23-45-67-89-ab:100, opc.eth://01-23-45-67-89-ab:100.0",
    "opc.eth://01-23-45-67-89-ab:0.7, opc.eth://01-23-45-67-89-ab:0.7",
  })
  void readsEachForm(String text, String full) {
    assertThat(NetworkUrl.parse(text)).hasToString(full).isEqualTo(NetworkUrl.parse(full));
  }

  @ParameterizedTest
  @CsvSource({
    "239.0.0.1:4840, must start with opc.udp:// or opc.eth://",
    "opc.tcp://plc, must start with",
    "opc.udp://, write opc.udp://host[:port]",
    "opc.udp://::1, IPv6 host in brackets",
    "opc.udp://239.0.1, four numbers",
    "opc.udp://239.0.0.256, four numbers",
    "opc.udp://plc:65536, port 65536",
    "opc.udp://plc:0, port 0",
    "opc.eth://01:23:45:67:89:ab, hyphens",
    "opc.eth://eth0, not a MAC address",
    "opc.eth://01-23-45-67-89-ab:4096, VLAN id 4096",
    "opc.eth://01-23-45-67-89-ab:1.8, priority 8",
  })
  void saysWhatIsWrong(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NetworkUrl.parse(text))
        .withMessageContainingAll(text, cause);
  }
}

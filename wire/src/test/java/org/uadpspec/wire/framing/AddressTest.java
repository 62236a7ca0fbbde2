package org.uadpspec.wire.framing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  @ParameterizedTest
  @CsvSource({
    "192.0.2.1, false",
    "239.0.0.1, true",
    "255.255.255.255, true",
    "[::], false",
    "[::1], false",
    "[ff02::], true",
    "[1:0:0:2::3], false",
    "[1:0:2:3:4:5:6:7], false",
  })
  void writesHostsInTheirShortestForm(String host, boolean multicast) throws UnknownHostException {
    Address address = new Address.Udp(InetAddress.getByName(host), 4840);
    assertThat(address).hasToString(host + ":4840");
    assertThat(address.isMulticast()).isEqualTo(multicast);
  }

  @Test
  void theFirstBitOnTheWireMakesAMacMulticast() {
    assertThat(Address.Mac.parse("01-00-5E-00-00-02").isMulticast()).isTrue();
    assertThat(Address.Mac.parse("fe-ff-ff-ff-ff-ff").isMulticast()).isFalse();
  }
}

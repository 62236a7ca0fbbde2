package org.uadpspec.conformance.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uadpspec.conformance.device.Simulation;
import org.uadpspec.conformance.verdict.Lanes;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

class ObserverTest {
  @Test
  void aWriterThatFloodsItsCycleIsNoticed() {
    Observer observer = new Observer(Simulation.profile("monitored").monitoring(), new Lanes());
    Address address = Address.Udp.loopback(4840);
    Datagram datagram = Datagram.of(1, address, address, new byte[1]);
    DataSetMessage message = DataSetMessage.of(1, DataSetMessageHeader.of(0), DataSetMessage.EMPTY);

    assertThat(IntStream.range(0, 100).filter(i -> observer.heard(datagram, 0, message)).count())
        .isEqualTo(16);
  }
}

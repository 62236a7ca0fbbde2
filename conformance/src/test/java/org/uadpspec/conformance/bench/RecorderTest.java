package org.uadpspec.conformance.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

class RecorderTest {
  @Test
  void aFullFileSaysSoAndTheFramesAreStillNumbered(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("evidence.pcapng");
    Address address = Address.Udp.loopback(4840);
    Datagram datagram = Datagram.of(1, address, address, new byte[1000]);
    try (Recorder recorder = new Recorder(PcapngWriter.create(file), 10_000)) {
      for (int frame = 1; frame <= 100; frame++) {
        assertThat(recorder.record(datagram, Frame.Direction.INBOUND, null).frame())
            .isEqualTo(frame);
      }
      assertThat(recorder.unwritten()).isEqualTo(90);
    }

    try (CaptureReader capture = CaptureReader.open(file)) {
      for (int frame = 1; frame < 10; frame++) {
        assertThat(capture.next().comment()).isNull();
      }
      assertThat(capture.next().comment()).contains("the file is full");
      assertThat(capture.next()).isNull();
    }
  }
}

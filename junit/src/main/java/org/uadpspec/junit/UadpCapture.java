package org.uadpspec.junit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/**
 * The NetworkMessages of a pcap or pcapng file, held in memory. To judge a capture of any size, use
 * {@link Conformance#ofCapture}.
 */
public final class UadpCapture {
  final Path file;
  final DeviceProfile device;
  private final List<UadpMessage> messages;

  private UadpCapture(Path file, DeviceProfile device, List<UadpMessage> messages) {
    this.file = file;
    this.device = device;
    this.messages = messages;
  }

  /** Reads all UADP traffic; an unchecked exception tells why a file cannot be read. */
  public static UadpCapture read(Path file) {
    return read(file, DeviceProfile.NONE);
  }

  /** Reads one device's traffic, with the layouts and keys of its profile. */
  public static UadpCapture read(Path file, DeviceProfile device) {
    List<UadpMessage> messages = new ArrayList<>();
    Watch watch =
        new Watch(
            device.profile,
            new Findings(device.profile.edition()),
            message -> messages.add(UadpMessage.of(message, device.profile)));
    try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
      for (Datagram datagram = capture.next(); datagram != null; datagram = capture.next()) {
        watch.accept(datagram);
      }
    } catch (CaptureException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return new UadpCapture(file, device, List.copyOf(messages));
  }

  /** Its messages, in order. */
  public List<UadpMessage> messages() {
    return messages;
  }

  @Override
  public String toString() {
    return file.toString();
  }
}

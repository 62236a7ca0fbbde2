package org.uadpspec.conformance.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.VirtualClock;

/** A target on a virtual clock that keeps what it is sent. */
public final class Tap implements ReplayTarget {
  public static final long MS = Durations.MILLISECOND;

  private final VirtualClock clock = new VirtualClock();
  public final List<Bytes> payloads = new ArrayList<>();
  public final List<Long> times = new ArrayList<>();

  /** How late each wait ends. */
  public long oversleep;

  public Runnable afterSend = () -> {};

  public static Path pcap(String name) {
    return Path.of("..", "pcaps", name + ".pcap");
  }

  public static Profile profile(String name) {
    return ProfileReader.read(Path.of("..", "pcaps", name + ".yaml"));
  }

  public static Recording recording(Path file, Profile profile, Filter filter) {
    return new Recording(file, file.toString(), profile, filter, Recording.Form.UDP);
  }

  public static Recording recording(Path file) {
    return recording(file, Profile.NONE, Filter.ALL);
  }

  /** Every datagram of a capture. */
  public static List<Datagram> datagrams(Path file) throws CaptureException {
    List<Datagram> all = new ArrayList<>();
    try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
      for (Datagram next = capture.next(); next != null; next = capture.next()) {
        all.add(next);
      }
    }
    return all;
  }

  public static List<Bytes> payloadsOf(Path file) throws CaptureException {
    return datagrams(file).stream().map(datagram -> Bytes.of(datagram.payload())).toList();
  }

  /** Publisher 2234, group 100, writer 1, with one UInt32 and both sequence numbers. */
  public static Bytes keyFrame(int number, int value) {
    String n = "%04x".formatted(Short.reverseBytes((short) number));
    return Bytes.hex(
        "f101ba08 096400"
            + n
            + "010100 09"
            + n
            + "0100 07%08x".formatted(Integer.reverseBytes(value)));
  }

  public static Datagram udp(long millis, int port, Bytes payload) {
    return Datagram.of(
        millis * MS, Address.Udp.loopback(port + 1), Address.Udp.loopback(port), payload.toArray());
  }

  public static Path write(Path file, List<Datagram> datagrams) throws IOException {
    try (PcapngWriter writer = PcapngWriter.create(file)) {
      for (Datagram datagram : datagrams) {
        writer.write(datagram.time(), FrameBuilder.frame(datagram), Frame.Direction.UNKNOWN, null);
      }
    }
    return file;
  }

  /** A capture of key frames 10 ms apart, numbered from 0, with the values 100, 101 and so on. */
  public static Path counting(Path file, int count) throws IOException {
    return write(
        file,
        IntStream.range(0, count).mapToObj(i -> udp(10L * i, 4840, keyFrame(i, 100 + i))).toList());
  }

  public List<Decoded> decoded(Profile profile) {
    Decoder decoder = profile.decoder();
    return payloads.stream().map(payload -> decoder.decode(payload.toArray())).toList();
  }

  /** The time of each send, in milliseconds from the first. */
  public List<Long> millis() {
    return times.stream().map(time -> (time - times.get(0)) / MS).toList();
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public long send(byte[] payload, long frame) {
    payloads.add(Bytes.of(payload));
    times.add(clock.now());
    afterSend.run();
    return clock.now();
  }

  @Override
  public long sendFrame(byte[] frame) {
    return send(frame, 0);
  }

  @Override
  public void waitUntil(long time) {
    clock.sleepUntil(time > clock.now() ? time + oversleep : time);
  }

  @Override
  public long refused() {
    return 0;
  }
}

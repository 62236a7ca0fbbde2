import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.DatagramChannel;
import java.util.HexFormat;
import java.util.concurrent.locks.LockSupport;

/**
 * Carries on the traffic of pcaps/open62541-basic.pcap, without any of the code under test.
 *
 * <pre>
 * capture MESSAGES [PUBLISHERS]   a pcap on standard output, with a cycle of 20 ms
 * faulty MESSAGES                 the same with a reserved bit set in every message
 * publish MESSAGES PORT           to that port on loopback, with a cycle of 100 us
 * </pre>
 */
public final class Traffic {
  private static final String FILE_HEADER = "d4c3b2a10200040000000000000000000000040001000000";
  private static final String RECORD = "00000000000000004f0000004f000000";
  private static final String ETHERNET = "0000000000000000000000000800";
  private static final String IP = "450000414ca340004011f0067f0000017f000001";
  private static final String UDP = "8eb312e8002d0000";
  private static final String MESSAGE =
      "f101ba080f640080f3bf2b01000000010100090000020007ea0300000b0000000000803540";
  private static final int START = (RECORD + ETHERNET + IP + UDP).length() / 2;

  private final ByteBuffer record =
      ByteBuffer.wrap(HexFormat.of().parseHex(RECORD + ETHERNET + IP + UDP + MESSAGE))
          .order(ByteOrder.LITTLE_ENDIAN);

  public static void main(String[] args) throws IOException {
    Traffic traffic = new Traffic();
    long messages = Long.parseLong(args[1]);
    switch (args[0]) {
      case "capture" -> traffic.capture(messages, args.length > 2 ? Integer.parseInt(args[2]) : 1);
      case "faulty" -> traffic.withReservedGroupFlag().capture(messages, 1);
      case "publish" -> traffic.publish(messages, Integer.parseInt(args[2]));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private Traffic withReservedGroupFlag() {
    record.put(START + 4, (byte) 0x1f);
    return this;
  }

  private void number(long cycle) {
    record.putShort(START + 13, (short) cycle);
    record.putShort(START + 19, (short) cycle);
    record.putInt(START + 24, (int) cycle);
  }

  private void capture(long messages, int publishers) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)) {
      out.write(HexFormat.of().parseHex(FILE_HEADER));
      for (long i = 0; i < messages; i++) {
        long micros = i * 20_000 / publishers;
        record.putInt(0, (int) (1_700_000_000 + micros / 1_000_000));
        record.putInt(4, (int) (micros % 1_000_000));
        record.putShort(START + 2, (short) (2234 + i % publishers));
        number(i / publishers);
        out.write(record.array());
      }
    }
  }

  private void publish(long messages, int port) throws IOException {
    InetSocketAddress target = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    try (DatagramChannel channel = DatagramChannel.open()) {
      long start = System.nanoTime();
      for (long i = 0; i < messages; i++) {
        LockSupport.parkNanos(start + i * 100_000 - System.nanoTime());
        number(i);
        channel.send(record.position(START), target);
      }
    }
    // To end would stop the run, perhaps before it has read what is waiting.
    LockSupport.parkNanos(60_000_000_000L);
  }
}

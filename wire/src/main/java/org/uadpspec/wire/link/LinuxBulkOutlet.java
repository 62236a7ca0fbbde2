package org.uadpspec.wire.link;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.net.Inet6Address;
import java.net.NetworkInterface;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Sends by sendmmsg, from packets and headers that lie ready in native memory. */
final class LinuxBulkOutlet implements BulkOutlet {
  private static final int AF_PACKET = 17;
  private static final int SOCK_RAW = 3;
  private static final int SOL_PACKET = 263;
  private static final int PACKET_QDISC_BYPASS = 20;
  private static final int SO_BROADCAST = 6;
  private static final int IP_RECVERR = 11;
  private static final int IP_MULTICAST_IF = 32;
  private static final int IPV6_MULTICAST_IF = 17;
  private static final int IPV6_RECVERR = 25;
  private static final int MMSGHDR_LENGTH = 64;
  private static final int IOVEC_LENGTH = 16;
  private static final int NO_PORT = -1;

  private final int socket;
  private int port = NO_PORT;
  private Memory memory = new Memory(1);
  private int errno;

  private LinuxBulkOutlet(int socket) {
    this.socket = socket;
  }

  static BulkOutlet ethernet(Nic nic) {
    // Protocol 0 receives nothing.
    int socket = Libc.socket(AF_PACKET, SOCK_RAW | Libc.SOCK_CLOEXEC, 0);
    if (socket < 0) {
      throw new LinkException("raw frames need root or CAP_NET_RAW (" + Libc.lastError() + ")");
    }
    LinuxBulkOutlet outlet = new LinuxBulkOutlet(socket);
    byte[] address = new byte[20];
    Libc.nativeOrder(address)
        .putShort((short) AF_PACKET)
        .putInt(4, Libc.if_nametoindex(nic.name()));
    outlet.check(Libc.bind(socket, address, address.length), nic.name());
    return outlet;
  }

  static BulkOutlet udp(UdpEndpoint target) {
    boolean ipv6 = target.address().host() instanceof Inet6Address;
    int socket =
        Libc.socket(ipv6 ? Libc.AF_INET6 : Libc.AF_INET, Libc.SOCK_DGRAM | Libc.SOCK_CLOEXEC, 0);
    LinuxBulkOutlet outlet = new LinuxBulkOutlet(socket);
    outlet.check(socket, target.url());
    Libc.setOption(socket, Libc.SOL_SOCKET, SO_BROADCAST, 1);
    // Without this, what a full queue drops would count as sent.
    Libc.setOption(socket, ipv6 ? Libc.SOL_IPV6 : Libc.SOL_IP, ipv6 ? IPV6_RECVERR : IP_RECVERR, 1);
    NetworkInterface via = target.multicastInterface();
    if (via != null && ipv6) {
      outlet.check(
          Libc.setOption(socket, Libc.SOL_IPV6, IPV6_MULTICAST_IF, via.getIndex()), target.url());
    } else if (via != null) {
      byte[] request = new byte[12];
      Libc.nativeOrder(request).putInt(8, via.getIndex());
      outlet.check(
          Libc.setsockopt(socket, Libc.SOL_IP, IP_MULTICAST_IF, request, request.length),
          target.url());
    }
    byte[] address = Libc.socketAddress(ipv6, target.address().host(), target.address().port());
    outlet.check(Libc.connect(socket, address, address.length), target.url());
    outlet.check(Libc.getsockname(socket, address, new int[] {address.length}), target.url());
    outlet.port = ByteBuffer.wrap(address).getChar(2);
    return outlet;
  }

  private void check(int result, Object target) {
    if (result < 0) {
      String reason = Libc.lastError();
      close();
      throw new LinkException("cannot send load to " + target + ": " + reason);
    }
  }

  @Override
  public void prepare(List<byte[]> ring, boolean fastest) {
    if (port == NO_PORT) {
      Libc.setOption(socket, SOL_PACKET, PACKET_QDISC_BYPASS, fastest ? 1 : 0);
    }
    errno = 0;
    memory.close();
    // The headers go on past the ring's end, so that no batch has to be cut there.
    int headers = ring.size() + BATCH;
    int vectors = headers * MMSGHDR_LENGTH;
    int data = vectors + ring.size() * IOVEC_LENGTH;
    memory = new Memory(data + ring.stream().mapToLong(packet -> packet.length).sum());
    memory.clear();
    long base = Pointer.nativeValue(memory);
    ByteBuffer block = memory.getByteBuffer(0, memory.size()).order(ByteOrder.nativeOrder());
    for (int i = 0; i < ring.size(); i++) {
      byte[] packet = ring.get(i);
      int vector = vectors + i * IOVEC_LENGTH;
      block.putLong(vector, base + data).putLong(vector + 8, packet.length).put(data, packet);
      data += packet.length;
    }
    for (int i = 0; i < headers; i++) {
      long vector = base + vectors + (long) (i % ring.size()) * IOVEC_LENGTH;
      block.putLong(i * MMSGHDR_LENGTH + 16, vector).putLong(i * MMSGHDR_LENGTH + 24, 1);
    }
  }

  @Override
  public int send(int from, int count) {
    long first = Pointer.nativeValue(memory) + (long) from * MMSGHDR_LENGTH;
    int sent = Libc.sendmmsg(socket, first, count, Libc.MSG_DONTWAIT);
    if (sent < 0) {
      errno = Native.getLastError();
    }
    return Math.max(0, sent);
  }

  @Override
  public String refusal() {
    return errno == 0 ? "" : Libc.strerror(errno);
  }

  @Override
  public boolean isSourceOf(Datagram received) {
    return received.source() instanceof Address.Udp from
        && from.port() == port
        && Nic.isOwn(from.host());
  }

  @Override
  public void close() {
    Libc.close(socket);
    memory.close();
  }
}

package org.uadpspec.wire.link;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Receives UDP with the kernel's arrival times and its count of drops. */
final class LinuxUdpInlet implements Inlet {
  // Where the C structures lie in one block of native memory, after a msghdr at 0.
  private static final int NAME_LENGTH_FIELD = 8;
  private static final int CONTROL_LENGTH_FIELD = 40;
  private static final int IOVEC = 56;
  private static final int POLLFD = 72;
  private static final int TIMESPEC = 80;
  private static final int NAME = 96;
  private static final int CONTROL = 128;
  private static final int DATA = 256;

  private static final int SOCKADDR_LENGTH = Libc.SOCKADDR_LENGTH;
  private static final int CMSGHDR_LENGTH = 16;
  private static final int MAX_DATA = 1 << 16;
  private static final int SK_MEMINFO_DROPS = 8;

  private final UdpEndpoint endpoint;
  private final int socket;
  private final Memory memory = new Memory(DATA + MAX_DATA);
  private final ByteBuffer block =
      memory.getByteBuffer(0, memory.size()).order(ByteOrder.nativeOrder());
  private final Pointer pollFd = memory.share(POLLFD);
  private final Pointer timeout = memory.share(TIMESPEC);
  private final byte[] name = new byte[SOCKADDR_LENGTH];
  private final byte[] lastName = new byte[SOCKADDR_LENGTH];
  private Address.@Nullable Udp lastSource;
  private long dropped;

  LinuxUdpInlet(UdpEndpoint endpoint) {
    this.endpoint = endpoint;
    boolean ipv6 =
        endpoint.url().isLocalhost() || endpoint.address().host() instanceof Inet6Address;
    int opened = open(ipv6);
    if (opened < 0 && endpoint.url().isLocalhost()) {
      ipv6 = false;
      opened = open(false);
    }
    socket = check(opened);
    try {
      configure(ipv6);
    } catch (LinkException e) {
      close();
      throw e;
    }
    long base = Pointer.nativeValue(memory);
    memory.clear();
    block
        .putLong(0, base + NAME)
        .putLong(16, base + IOVEC)
        .putLong(24, 1)
        .putLong(32, base + CONTROL);
    block.putLong(IOVEC, base + DATA).putLong(IOVEC + 8, MAX_DATA);
    block.putInt(POLLFD, socket).putShort(POLLFD + 4, Libc.POLLIN);
  }

  private static int open(boolean ipv6) {
    return Libc.socket(ipv6 ? Libc.AF_INET6 : Libc.AF_INET, Libc.SOCK_DGRAM | Libc.SOCK_CLOEXEC, 0);
  }

  private void configure(boolean ipv6) {
    // A publisher on this machine may bind the port that it sends to.
    check(set(Libc.SOL_SOCKET, Libc.SO_REUSEADDR, 1));
    check(set(Libc.SOL_SOCKET, Libc.SO_TIMESTAMPNS, 1));
    set(Libc.SOL_SOCKET, Libc.SO_RXQ_OVFL, 1);
    if (set(Libc.SOL_SOCKET, Libc.SO_RCVBUFFORCE, UdpEndpoint.RECEIVE_BUFFER) < 0) {
      set(Libc.SOL_SOCKET, Libc.SO_RCVBUF, UdpEndpoint.RECEIVE_BUFFER);
    }
    if (ipv6) {
      check(set(Libc.SOL_IPV6, Libc.IPV6_V6ONLY, 0));
    }
    // Otherwise groups that other sockets joined, on any interface, would be heard too.
    set(Libc.SOL_IP, Libc.IP_MULTICAST_ALL, 0);
    InetAddress host = endpoint.url().isLocalhost() ? null : endpoint.address().host();
    check(
        Libc.bind(
            socket, Libc.socketAddress(ipv6, host, endpoint.address().port()), SOCKADDR_LENGTH));
    if (endpoint.multicastInterface() != null) {
      join(endpoint.address().host(), endpoint.multicastInterface().getIndex());
    }
  }

  private void join(InetAddress group, int interfaceIndex) {
    boolean ipv4 = group instanceof Inet4Address;
    // An ip_mreqn or an ipv6_mreq: each begins with the group and ends with the interface.
    byte[] request = new byte[ipv4 ? 12 : 20];
    Libc.nativeOrder(request).put(group.getAddress()).putInt(request.length - 4, interfaceIndex);
    int level = ipv4 ? Libc.SOL_IP : Libc.SOL_IPV6;
    int option = ipv4 ? Libc.IP_ADD_MEMBERSHIP : Libc.IPV6_ADD_MEMBERSHIP;
    check(Libc.setsockopt(socket, level, option, request, request.length));
  }

  private int set(int level, int option, int value) {
    return Libc.setOption(socket, level, option, value);
  }

  private int check(int result) {
    if (result < 0) {
      throw endpoint.cannotListen(Libc.lastError());
    }
    return result;
  }

  @Override
  public @Nullable Datagram poll() {
    block.putInt(NAME_LENGTH_FIELD, SOCKADDR_LENGTH).putLong(CONTROL_LENGTH_FIELD, DATA - CONTROL);
    int length = (int) Libc.recvmsg(socket, memory, Libc.MSG_DONTWAIT);
    if (length < 0
        && (Native.getLastError() == Libc.EAGAIN || Native.getLastError() == Libc.EINTR)) {
      return null;
    }
    byte[] payload = new byte[check(length)];
    block.get(DATA, payload);
    return Datagram.of(readControlMessages(), source(), endpoint.address(), payload);
  }

  /** Takes note of drops, and returns the time of arrival. */
  private long readControlMessages() {
    long time = Clock.system().now();
    long end = CONTROL + block.getLong(CONTROL_LENGTH_FIELD);
    for (int at = CONTROL; at + CMSGHDR_LENGTH <= end; at += ((int) block.getLong(at) + 7) & ~7) {
      int type = block.getInt(at + 12);
      int value = at + CMSGHDR_LENGTH;
      if (type == Libc.SO_TIMESTAMPNS) {
        time =
            SystemClock.INSTANCE.fromTimeOfDay(
                block.getLong(value) * 1_000_000_000L + block.getLong(value + 8));
      } else if (type == Libc.SO_RXQ_OVFL) {
        dropped = Math.max(dropped, Integer.toUnsignedLong(block.getInt(value)));
      }
    }
    return time;
  }

  private Address.Udp source() {
    block.get(NAME, name);
    if (lastSource == null || !Arrays.equals(name, lastName)) {
      boolean ipv4 = block.getShort(NAME) == Libc.AF_INET;
      byte[] host = ipv4 ? Arrays.copyOfRange(name, 4, 8) : Arrays.copyOfRange(name, 8, 24);
      try {
        lastSource =
            new Address.Udp(InetAddress.getByAddress(host), ByteBuffer.wrap(name).getChar(2));
      } catch (UnknownHostException e) {
        throw new IllegalStateException("4 or 16 bytes are an address", e);
      }
      block.get(NAME, lastName);
    }
    return lastSource;
  }

  @Override
  public void await(long nanos) {
    block.putLong(TIMESPEC, nanos / 1_000_000_000).putLong(TIMESPEC + 8, nanos % 1_000_000_000);
    Libc.ppoll(pollFd, 1, timeout, 0);
  }

  /** A control message tells of drops only once a later datagram gets through, so ask as well. */
  @Override
  public long dropped() {
    int[] counters = new int[SK_MEMINFO_DROPS + 1];
    int[] length = {Integer.BYTES * counters.length};
    if (Libc.getsockopt(socket, Libc.SOL_SOCKET, Libc.SO_MEMINFO, counters, length) == 0) {
      dropped = Math.max(dropped, Integer.toUnsignedLong(counters[SK_MEMINFO_DROPS]));
    }
    return dropped;
  }

  @Override
  public TimestampSource timestampSource() {
    return TimestampSource.KERNEL;
  }

  @Override
  public void close() {
    Libc.close(socket);
    memory.close();
  }
}

package org.uadpspec.wire.link;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The socket calls and constants of 64-bit Linux. */
final class Libc {
  static final int AF_INET = 2;
  static final int AF_INET6 = 10;
  static final int SOCK_DGRAM = 2;
  static final int SOCK_CLOEXEC = 0x80000;
  static final int SOCKADDR_LENGTH = 28;
  static final int MSG_DONTWAIT = 0x40;
  static final short POLLIN = 1;
  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EADDRINUSE = 98;
  static final int EADDRNOTAVAIL = 99;

  static final int SOL_SOCKET = 1;
  static final int SO_REUSEADDR = 2;
  static final int SO_RCVBUF = 8;
  static final int SO_RCVBUFFORCE = 33;
  static final int SO_TIMESTAMPNS = 35;
  static final int SO_RXQ_OVFL = 40;
  static final int SO_MEMINFO = 55;

  static final int SOL_IP = 0;
  static final int IP_ADD_MEMBERSHIP = 35;
  static final int IP_MULTICAST_ALL = 49;

  static final int SOL_IPV6 = 41;
  static final int IPV6_ADD_MEMBERSHIP = 20;
  static final int IPV6_V6ONLY = 26;

  private static final boolean USABLE = load();

  private Libc() {}

  /** Whether the calls may be used on this machine. */
  static boolean isUsable() {
    return USABLE;
  }

  private static boolean load() {
    // Other architectures number the options or lay out the structures differently.
    if (!System.getProperty("os.name", "").equals("Linux")
        || !Set.of("amd64", "aarch64", "riscv64").contains(System.getProperty("os.arch", ""))) {
      return false;
    }
    try {
      Native.register(Libc.class, Platform.C_LIBRARY_NAME);
      return true;
    } catch (LinkageError | IllegalCallerException noNativeAccess) {
      return false;
    }
  }

  /** Why the last call failed, in the same words in every locale where a remedy depends on it. */
  static String lastError() {
    int errno = Native.getLastError();
    return switch (errno) {
      case EACCES -> "Permission denied";
      case EADDRINUSE -> "Address already in use";
      case EADDRNOTAVAIL -> "Cannot assign requested address";
      default -> strerror(errno);
    };
  }

  static ByteBuffer nativeOrder(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  static int setOption(int socket, int level, int option, int value) {
    byte[] bytes = new byte[4];
    nativeOrder(bytes).putInt(value);
    return setsockopt(socket, level, option, bytes, bytes.length);
  }

  /** A sockaddr_in or sockaddr_in6; without a host, that of every interface. */
  static byte[] socketAddress(boolean ipv6, @Nullable InetAddress host, int port) {
    byte[] bytes = new byte[SOCKADDR_LENGTH];
    ByteBuffer address = nativeOrder(bytes).putShort((short) (ipv6 ? AF_INET6 : AF_INET));
    ByteBuffer.wrap(bytes).putShort(2, (short) port);
    if (host != null) {
      address.put(ipv6 ? 8 : 4, host.getAddress());
    }
    if (host instanceof Inet6Address scoped) {
      address.putInt(24, scoped.getScopeId());
    }
    return bytes;
  }

  static native int socket(int family, int type, int protocol);

  static native int bind(int socket, byte[] address, int length);

  static native int setsockopt(int socket, int level, int name, byte[] value, int length);

  static native int getsockopt(int socket, int level, int name, int[] value, int[] length);

  static native long recvmsg(int socket, Pointer header, int flags);

  static native int ppoll(Pointer sockets, long count, Pointer timeout, long signalMask);

  static native int close(int socket);

  static native int connect(int socket, byte[] address, int length);

  static native int getsockname(int socket, byte[] address, int[] length);

  static native int sendmmsg(int socket, long headers, int count, int flags);

  static native int ioctl(int socket, long request, byte[] argument);

  static native int if_nametoindex(String name);

  static native int prctl(int option, long second, long third, long fourth, long fifth);

  static native int sched_setscheduler(int thread, int policy, int[] priority);

  static native String strerror(int errno);
}

package org.uadpspec.wire.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;

/**
 * A network interface of this machine, as far as load depends on it.
 *
 * @param hasWireSpeed false for loopback and veth, which are as fast as the processor
 */
public record Nic(String name, Address.Mac mac, boolean isEthernet, boolean hasWireSpeed) {
  private static final int SIOCGIFHWADDR = 0x8927;
  private static final int SIOCETHTOOL = 0x8946;
  private static final int ETHTOOL_GDRVINFO = 3;
  private static final int ARPHRD_ETHER = 1;
  private static final int ARPHRD_LOOPBACK = 772;
  private static final int NAME_LENGTH = 16;

  /** Asking the system for its addresses is too slow to do for each datagram of a flood. */
  private static final Map<InetAddress, Boolean> OWN = new ConcurrentHashMap<>();

  /**
   * The interface with this name.
   *
   * @throws LinkException if there is none
   */
  public static Nic named(String name) {
    if (!Libc.isUsable()) {
      return portable(name);
    }
    if (name.getBytes(UTF_8).length >= NAME_LENGTH || Libc.if_nametoindex(name) == 0) {
      throw new LinkException("there is no interface '" + name + "'; 'ip link' lists them");
    }
    int socket = Libc.socket(Libc.AF_INET, Libc.SOCK_DGRAM | Libc.SOCK_CLOEXEC, 0);
    try (Memory driver = new Memory(256)) {
      byte[] request = Arrays.copyOf(name.getBytes(UTF_8), 40);
      Libc.ioctl(socket, SIOCGIFHWADDR, request);
      int type = Libc.nativeOrder(request).getChar(NAME_LENGTH);
      Address.Mac mac = Address.Mac.of(request, NAME_LENGTH + 2);
      driver.clear();
      driver.setInt(0, ETHTOOL_GDRVINFO);
      Libc.nativeOrder(request).putLong(NAME_LENGTH, Pointer.nativeValue(driver));
      Libc.ioctl(socket, SIOCETHTOOL, request);
      boolean virtual = type == ARPHRD_LOOPBACK || driver.getString(4).equals("veth");
      return new Nic(name, mac, type == ARPHRD_ETHER, !virtual);
    } finally {
      Libc.close(socket);
    }
  }

  private static Nic portable(String name) {
    try {
      NetworkInterface known = NetworkInterface.getByName(name);
      if (known == null) {
        NetworkUrl.Ethernet any = new NetworkUrl.Ethernet(Address.Mac.BROADCAST, null);
        return new Nic(name, EthernetPort.find(any, name).mac(), true, true);
      }
      byte[] mac = known.getHardwareAddress();
      boolean ethernet = !known.isLoopback() && mac != null && mac.length == 6;
      return new Nic(
          name,
          ethernet ? Address.Mac.of(mac, 0) : Address.Mac.UNKNOWN,
          ethernet,
          !known.isLoopback());
    } catch (SocketException e) {
      throw new LinkException("cannot list the network interfaces: " + e.getMessage(), e);
    }
  }

  /** Whether this is an address of this machine. */
  public static boolean isOwn(InetAddress host) {
    return OWN.computeIfAbsent(
        host, h -> h.isLoopbackAddress() || h.isAnyLocalAddress() || Routes.holderOf(h) != null);
  }

  /** Its first IPv4 address, if it has one. */
  public @Nullable Inet4Address ipv4() {
    return Routes.addressesOf(name).stream()
        .map(InterfaceAddress::getAddress)
        .filter(Inet4Address.class::isInstance)
        .map(Inet4Address.class::cast)
        .findFirst()
        .orElse(null);
  }
}

package org.uadpspec.conformance.profile;

import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;

/**
 * What the netload command needs to know of a device. Times are in nanoseconds.
 *
 * @param watchdog for how long the exchange may stop; null for three cycles
 * @param recoveryTime how soon after an overload the device is back
 * @param mac null to learn it from the device's traffic
 * @param address its IPv4 address; null to take it from the transport or the traffic
 */
public record NetloadSettings(
    @Nullable Long watchdog,
    long recoveryTime,
    Address.@Nullable Mac mac,
    @Nullable InetAddress address) {

  public static final NetloadSettings DEFAULT = new NetloadSettings(null, 5 * SECOND, null, null);

  static NetloadSettings read(Entry entry) {
    Section keys = entry.section("watchdog", "recoveryTime", "mac", "address");
    return new NetloadSettings(
        keys.get("watchdog", Entry::positiveDuration),
        keys.get("recoveryTime", Entry::positiveDuration, DEFAULT.recoveryTime()),
        keys.get("mac", e -> e.parsed(text -> Address.Mac.parse(text.replace(':', '-')))),
        keys.get("address", e -> e.parsed(NetloadSettings::ipv4)));
  }

  private static InetAddress ipv4(String text) {
    String octet = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    try {
      if (text.matches(octet + "(\\." + octet + "){3}")) {
        return InetAddress.getByName(text);
      }
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    throw new IllegalArgumentException("'" + text + "' is no IPv4 address such as 192.0.2.7");
  }
}

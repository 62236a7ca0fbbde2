package org.uadpspec.wire.link;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Vlan;

/** A PubSub network address, as Part 14 v1.05 7.3.2 and 7.3.3 write it. */
public sealed interface NetworkUrl {
  /**
   * Reads a URL without looking up any name.
   *
   * @throws IllegalArgumentException with one line that says what is wrong
   */
  static NetworkUrl parse(String url) {
    int split = url.indexOf("://");
    String scheme = split < 0 ? "" : url.substring(0, split).toLowerCase(Locale.ROOT);
    String rest = url.substring(split < 0 ? 0 : split + 3).replaceFirst("/\\z", "");
    try {
      return switch (scheme) {
        case "opc.udp" -> Udp.parse(rest);
        case "opc.eth" -> Ethernet.parse(rest);
        default ->
            throw new IllegalArgumentException("it must start with opc.udp:// or opc.eth://");
      };
    } catch (IllegalArgumentException e) {
      String message = "'" + url + "' is not a PubSub address: " + e.getMessage();
      throw new IllegalArgumentException(message.replaceAll("\\R", " "), e);
    }
  }

  /** {@code opc.udp://host[:port]}. An IPv6 host is held without its brackets. */
  record Udp(String host, int port) implements NetworkUrl {
    public static final int DEFAULT_PORT = 4840;

    private static final Pattern FORM =
        Pattern.compile(
            "(?:\\[([\\p{XDigit}.]*:[\\p{XDigit}:.]+(?:%[\\w.-]+)?)]|([\\w.-]+))(?::(\\d{1,9}))?");
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    public Udp {
      if (port < 1 || port > 65535) {
        throw new IllegalArgumentException("port " + port + " is not between 1 and 65535");
      }
    }

    private static Udp parse(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        throw new IllegalArgumentException(
            "write opc.udp://host[:port], with an IPv6 host in brackets");
      }
      String host = form.group(1) != null ? form.group(1) : form.group(2);
      // The resolver would read 239.0.1 as 239.0.0.1, and traffic would go astray.
      if (host.matches("[\\d.]+") && !host.matches(OCTET + "(\\." + OCTET + "){3}")) {
        throw new IllegalArgumentException("an IPv4 address is four numbers from 0 to 255");
      }
      return new Udp(host, form.group(3) == null ? DEFAULT_PORT : Integer.parseInt(form.group(3)));
    }

    /** Whether listening here means every interface, with IPv4 and IPv6 alike. */
    boolean isLocalhost() {
      return host.equalsIgnoreCase("localhost");
    }

    @Override
    public String toString() {
      return "opc.udp://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
  }

  /** {@code opc.eth://01-23-45-67-89-ab[:VID[.PCP]]}. */
  record Ethernet(Address.Mac mac, @Nullable Vlan vlan) implements NetworkUrl {
    private static final Pattern FORM = Pattern.compile("([^:]+)(?::(\\d{1,9})(?:\\.(\\d))?)?");

    private static Ethernet parse(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        throw new IllegalArgumentException(
            "write opc.eth://01-23-45-67-89-ab[:VID[.PCP]], with hyphens in the MAC address");
      }
      Address.Mac mac = Address.Mac.parse(form.group(1));
      if (form.group(2) == null) {
        return new Ethernet(mac, null);
      }
      int priority = form.group(3) == null ? 0 : Integer.parseInt(form.group(3));
      return new Ethernet(mac, new Vlan(Integer.parseInt(form.group(2)), priority));
    }

    @Override
    public String toString() {
      return "opc.eth://" + mac + (vlan == null ? "" : ":" + vlan.id() + "." + vlan.priority());
    }
  }
}

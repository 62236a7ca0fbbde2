package org.uadpspec.fuzz.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.link.NetworkUrl;

/** The kernel's view of a device's UDP socket on this machine, where Linux shows it. */
final class SocketGauge {
  private static final List<Path> TABLES =
      List.of(Path.of("/proc/net/udp"), Path.of("/proc/net/udp6"));

  /**
   * One look at the socket.
   *
   * @param queued the memory that unread datagrams take
   */
  record Level(long queued, long drops) {}

  private final String port;
  private List<Path> tables = TABLES;

  private SocketGauge(int port) {
    this.port = ":%04X ".formatted(port);
  }

  /** Null unless the device listens on a unicast address of this machine. */
  static @Nullable SocketGauge of(@Nullable NetworkUrl url) {
    try {
      if (url instanceof NetworkUrl.Udp udp && Files.isReadable(TABLES.get(0))) {
        InetAddress host = InetAddress.getByName(udp.host());
        return host.isLoopbackAddress() || NetworkInterface.getByInetAddress(host) != null
            ? new SocketGauge(udp.port())
            : null;
      }
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Null if nothing listens on the port. */
  @Nullable Level read() {
    for (Path table : tables) {
      Level level = read(table);
      if (level != null) {
        tables = List.of(table);
        return level;
      }
    }
    return null;
  }

  private @Nullable Level read(Path table) {
    try (BufferedReader lines = Files.newBufferedReader(table, UTF_8)) {
      Level sum = null;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        // The columns: slot, local address, remote address, state, tx:rx, ..., drops.
        String[] columns = line.contains(port) ? line.strip().split(" +", -1) : null;
        if (columns != null && (columns[1] + " ").endsWith(port)) {
          long queued = Long.parseLong(columns[4].substring(columns[4].indexOf(':') + 1), 16);
          long drops = Long.parseLong(columns[columns.length - 1]);
          sum =
              sum == null
                  ? new Level(queued, drops)
                  : new Level(sum.queued + queued, sum.drops + drops);
        }
      }
      return sum;
    } catch (IOException | NumberFormatException e) {
      return null;
    }
  }
}

package org.uadpspec.wire.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.util.List;

/** What a test needs of the machine. Where it is lacking the test skips, but in CI it fails. */
public final class Prerequisites {
  private Prerequisites() {}

  /** Ends the test unless {@code met}. {@code need} completes the sentence "This test needs". */
  public static void require(boolean met, String need) {
    require(met, need, System.getenv("CI"));
  }

  static void require(boolean met, String need, String ci) {
    if (met) {
      return;
    }
    if (Boolean.parseBoolean(ci)) {
      fail("This test needs " + need + ", and CI may not skip it");
    }
    abort("This test needs " + need);
  }

  /** Whether a command can be started and ends well. */
  public static boolean succeeds(List<String> command) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    try {
      return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** A UDP port that was free a moment ago. */
  public static int freePort() throws SocketException {
    try (DatagramSocket socket = new DatagramSocket(0)) {
      return socket.getLocalPort();
    }
  }
}

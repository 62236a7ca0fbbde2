package org.uadpspec.conformance.profile;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the tester starts and restarts a device.
 *
 * @param launch the program and its arguments; empty if the device runs by itself
 * @param directory where commands run
 * @param restart a command that restarts a device that is not launched; may be empty
 * @param operator whether a person restarts the device when asked
 * @param startupTime how long the device may take until it works, in nanoseconds
 * @param opcua null if the device has no OPC UA server
 */
public record Control(
    List<String> launch,
    Path directory,
    List<String> restart,
    boolean operator,
    long startupTime,
    @Nullable OpcUa opcua) {
  public static final Control NONE =
      new Control(List.of(), Path.of(""), List.of(), false, 10 * Durations.SECOND, null);
}

package org.uadpspec.conformance.control;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Control;

/** The tester's hold on a device. */
public interface DeviceControl extends AutoCloseable {
  /** The hold that the profile describes; {@code operator} asks a person and tells if one did. */
  static DeviceControl of(Control control, Predicate<String> operator) {
    return control.launch().isEmpty()
        ? new RunningDevice(control, operator)
        : new LaunchedDevice(control);
  }

  /**
   * Whether {@link #start} is the very start of the device, so that its first messages are seen.
   */
  boolean launches();

  default boolean canRestart() {
    return launches();
  }

  /** Starts the device; after {@link #stop}, starts it anew. */
  void start();

  void stop();

  /** Stops it without the time to shut down, which a hung device would only waste. */
  default void kill() {
    stop();
  }

  /** How the device has ended by itself; null while it runs, or if that cannot be seen. */
  default @Nullable Exit exit() {
    return null;
  }

  /** The states and methods of the monitoring extension; null if the device offers none. */
  default @Nullable MonitoringAccess monitoring() {
    return null;
  }

  /** The next line that the device has printed, if there is one. */
  default @Nullable String pollLine() {
    return null;
  }

  /** How many lines, in all its lives, were dropped before {@link #pollLine} got to them. */
  default long lostLines() {
    return 0;
  }

  /** The last few lines that it has printed. */
  default List<String> lastOutput() {
    return List.of();
  }

  @Override
  default void close() {
    stop();
  }

  /** The end of a process. */
  record Exit(int code) {
    @Override
    public String toString() {
      return code > 128 && code < 160 ? "signal " + (code - 128) : "exit code " + code;
    }
  }
}

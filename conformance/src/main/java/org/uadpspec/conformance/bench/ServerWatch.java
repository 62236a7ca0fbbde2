package org.uadpspec.conformance.bench;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.opcua.client.Reading;
import org.uadpspec.conformance.profile.Durations;

/** Brings the answers of the device's OPC UA server to the bench, and notes when they stay away. */
final class ServerWatch {
  private static final long NEVER = Long.MIN_VALUE;

  private final DeviceClient client;
  private long lastAsked = NEVER;
  private long begun;
  private long longestGap;

  ServerWatch(DeviceClient client) {
    this.client = client;
  }

  void deviceStarted() {
    client.deviceStarted();
    lastAsked = NEVER;
  }

  void begin(long now) {
    begun = now;
    longestGap = 0;
  }

  void drain(Consumer<Reading> witnesses) {
    client.requireAccepted();
    for (Reading next = client.pollReading(); next != null; next = client.pollReading()) {
      if (lastAsked != NEVER) {
        longestGap = Math.max(longestGap, next.answered() - Math.max(lastAsked, begun));
      }
      lastAsked = next.asked();
      witnesses.accept(next);
    }
  }

  boolean isAnswering() {
    return lastAsked != NEVER && client.isConnected();
  }

  /** How the server has kept the tester in the dark since {@link #begin}, if it has. */
  @Nullable String blindSpell(long now, long tolerable) {
    if (!isAnswering()) {
      return client.trouble();
    }
    long gap = Math.max(longestGap, now - Math.max(lastAsked, begun));
    return gap > tolerable + 2 * client.samplingInterval()
        ? "the OPC UA server gave no answer for "
            + Durations.format(gap)
            + " (a slow one needs a longer control.opcua.samplingInterval)"
        : null;
  }
}

package org.uadpspec.conformance.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.opcua.client.DeviceClient;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.witness.OpcUaWitness;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.conformance.witness.Witness;

/** Hands the witnesses all that the device publishes, prints, and answers on its server. */
final class WitnessFeed {
  /** A device may print faster than its lines are read, and must not hold up the bench. */
  private static final int MOST_LINES_AT_ONCE = 10_000;

  private final Profile profile;
  private final DeviceControl control;
  private final @Nullable DeviceClient server;
  private final @Nullable ServerWatch serverWatch;
  private final List<Witness> witnesses = new ArrayList<>();
  private Consumer<String> outputTap = line -> {};
  private long lastSign = Long.MIN_VALUE;
  private long lostBefore;

  WitnessFeed(Profile profile, DeviceControl control, @Nullable DeviceClient server) {
    this.profile = profile;
    this.control = control;
    this.server = server;
    this.serverWatch = server == null ? null : new ServerWatch(server);
  }

  /** Sets up the witnesses of the reader at this position in the profile. */
  Testimony add(int position) {
    DataSetReader reader = profile.readers().get(position);
    Testimony testimony = new Testimony();
    witnesses.addAll(Witness.of(profile, reader, testimony));
    Witnesses.OpcUa nodes = reader.witnesses().opcua();
    if (server != null && nodes != null) {
      witnesses.add(new OpcUaWitness(position, nodes, server.samplingInterval(), testimony));
    }
    return testimony;
  }

  /** Whether there is news to look for that no datagram announces. */
  boolean needsPolling() {
    return server != null || readsOutput();
  }

  private boolean readsOutput() {
    return profile.readers().stream().anyMatch(reader -> reader.witnesses().output() != null);
  }

  /** How many lines a witness has missed since {@link #begin}. */
  long lostLines() {
    return readsOutput() ? control.lostLines() - lostBefore : 0;
  }

  void tapOutput(Consumer<String> listener) {
    outputTap = listener;
  }

  void heard(Message message) {
    lastSign = message.datagram().time();
    witnesses.forEach(witness -> witness.heard(message));
  }

  void poll(long now) {
    readOutput(now);
    readServer();
  }

  private void readOutput(long now) {
    for (int i = 0; i < MOST_LINES_AT_ONCE; i++) {
      String line = control.pollLine();
      if (line == null) {
        return;
      }
      lastSign = now;
      outputTap.accept(line);
      for (Witness witness : witnesses) {
        witness.printed(line, now);
      }
    }
  }

  private void readServer() {
    if (serverWatch != null) {
      serverWatch.drain(
          reading -> {
            lastSign = Math.max(lastSign, reading.answered());
            witnesses.forEach(witness -> witness.read(reading));
          });
    }
  }

  void begin(long now) {
    lostBefore = control.lostLines();
    if (serverWatch != null) {
      serverWatch.begin(now);
    }
  }

  void deviceStarted() {
    if (serverWatch != null) {
      serverWatch.deviceStarted();
    }
  }

  /** Whether the device has published, printed or answered since this time. */
  boolean hasSignSince(long time) {
    return lastSign >= time;
  }

  /** True as well for a device without a server. */
  boolean serverAnswers() {
    return serverWatch == null || serverWatch.isAnswering();
  }

  /** Why the server does not answer; null if it does, or there is none. */
  @Nullable String serverTrouble() {
    return server == null || serverAnswers() ? null : server.trouble();
  }

  /** How the server has left the tester without news since {@link #begin}, if it has. */
  @Nullable String blindSpell(long now, long tolerable) {
    readServer();
    return serverWatch == null ? null : serverWatch.blindSpell(now, tolerable);
  }
}

package org.uadpspec.conformance.opcua.client;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.OpcUa;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.wire.link.Clock;

/**
 * Reads a device's OPC UA server over and over, on a thread of its own, and connects anew whenever
 * the connection ends. No method but {@link #close} waits for the server.
 */
public final class DeviceClient implements AutoCloseable {
  private static final long SHORTEST_SAMPLING = 2 * Durations.MILLISECOND;
  private static final long LONGEST_SAMPLING = 25 * Durations.MILLISECOND;
  private static final long REDIAL_MILLIS = 50;
  private static final long REDIAL_REFUSED_MILLIS = 30_000;

  /**
   * How the reads have gone so far. Whoever loads the device compares two of these.
   *
   * @param lastAnswer when the last one was answered; {@link Long#MIN_VALUE} before the first
   * @param sessions how many sessions have answered; one more means that the former was lost
   */
  public record Reads(long answered, long lastAnswer, int sessions) {}

  /** A session, what was found in it, and the extension's states as last read. */
  record Connected(Session session, Survey survey, MonitoringAccess.@Nullable Snapshot states) {}

  private final Profile profile;
  private final OpcUa server;
  private final Clock clock;
  private final Dialler dialler;
  private final long samplingInterval;
  private final Unread readings = new Unread();
  private final Thread thread = new Thread(this::run, "opcua-client");
  private final MonitoringAccess monitoring = new RemoteMonitoring(this);
  private volatile Reads reads = new Reads(0, Long.MIN_VALUE, 0);
  private volatile @Nullable Connected connected;
  private volatile @Nullable Survey lastSurvey;
  private volatile String trouble = "has not answered yet";
  private volatile boolean refused;
  private volatile boolean closed;

  /** Counts the device's starts; a session of an earlier one tells nothing. */
  private int life;

  private DeviceClient(
      Profile profile, Clock clock, Function<String, @Nullable String> environment) {
    this.profile = profile;
    this.server = requireNonNull(profile.control().opcua());
    this.clock = clock;
    this.dialler = new Dialler(server, environment);
    this.samplingInterval = requireNonNullElse(server.samplingInterval(), quarterCycle(profile));
    thread.setDaemon(true);
  }

  /**
   * The client for the profile's {@code control.opcua}. It is idle until {@link #deviceStarted}.
   *
   * @throws ControlException if a certificate, key or password cannot be had
   */
  public static DeviceClient of(
      Profile profile, Clock clock, Function<String, @Nullable String> environment) {
    Milo.prepare(requireNonNull(profile.control().opcua()));
    return new DeviceClient(profile, clock, environment);
  }

  private static long quarterCycle(Profile profile) {
    long cycle =
        Stream.concat(
                profile.writerGroups().stream(),
                profile.readers().stream().map(DataSetReader::group))
            .map(WriterGroup::publishingInterval)
            .filter(Objects::nonNull)
            .min(Long::compare)
            .orElse(4 * LONGEST_SAMPLING);
    return Math.max(SHORTEST_SAMPLING, Math.min(LONGEST_SAMPLING, cycle / 4));
  }

  /** Begins to read, or forgets all that was read in the device's former life. */
  public synchronized void deviceStarted() {
    connected = null;
    readings.clear();
    if (life++ == 0) {
      thread.start();
    } else {
      thread.interrupt();
    }
  }

  public long samplingInterval() {
    return samplingInterval;
  }

  public Reads reads() {
    return reads;
  }

  /** The oldest answer that has not been taken yet. */
  public @Nullable Reading pollReading() {
    return readings.poll();
  }

  /** Whether a session is open and has answered a read of all that the profile names. */
  public boolean isConnected() {
    return connected != null;
  }

  /** Why it is not connected, in one line. */
  public String trouble() {
    return "the OPC UA server at " + server.endpoint() + " " + trouble;
  }

  /** Throws if the server and the tester would not have each other from the start. */
  public void requireAccepted() {
    if (refused && reads.sessions() == 0) {
      throw new ControlException(trouble());
    }
  }

  /** Null if the profile has nothing of the extension, or the server was seen to lack a state. */
  public @Nullable MonitoringAccess monitoring() {
    Survey survey = lastSurvey;
    return profile.monitoring().isEmpty() || (survey != null && survey.stateNodes().isEmpty())
        ? null
        : monitoring;
  }

  /** How the address space departed from the NodeSet when the last session began. */
  public List<Flaw> flaws() {
    Survey survey = lastSurvey;
    return survey == null ? List.of() : survey.flaws();
  }

  /** Whether the group of the reader at this position in the profile has Enable and Disable. */
  public boolean canSwitchGroupOf(int reader) {
    Survey survey = lastSurvey;
    return survey != null && survey.switches().ofGroup(reader, true) != null;
  }

  /** Enables or disables that group, with the outcomes of {@link MonitoringAccess#call}. */
  public CompletableFuture<Boolean> switchGroupOf(int reader, boolean on) {
    return call(survey -> survey.switches().ofGroup(reader, on));
  }

  CompletableFuture<Boolean> call(Function<Survey, @Nullable Method> choice) {
    Connected now = connected;
    Method method = now == null ? null : choice.apply(now.survey());
    return now == null || method == null
        ? CompletableFuture.failedFuture(
            ServerTrouble.passing(now == null ? trouble : "has no such method"))
        : now.session().call(method);
  }

  @Nullable Connected connected() {
    return connected;
  }

  @Nullable MonitoredParts parts() {
    Survey survey = lastSurvey;
    return survey == null ? null : survey.parts();
  }

  private synchronized int life() {
    // An interrupt that announced this life has done its work.
    Thread.interrupted();
    return life;
  }

  private void run() {
    for (int present = life(); !closed; present = life()) {
      try {
        attempt(present);
      } catch (InterruptedException restartedOrClosed) {
        trouble = "has not answered since the device's restart";
      }
    }
  }

  private void attempt(int present) throws InterruptedException {
    Session session = null;
    refused = false;
    try {
      session = dialler.connect();
      poll(session, present);
    } catch (ServerTrouble e) {
      trouble = String.valueOf(e.getMessage());
      refused = e.isRefusal();
    } catch (RuntimeException e) {
      trouble = "gave an answer that cannot be used: " + e.getClass().getSimpleName();
    } finally {
      connected = null;
      if (session != null) {
        session.close();
      }
    }
    // To try a refused login often could lock the account.
    Thread.sleep(refused ? REDIAL_REFUSED_MILLIS : REDIAL_MILLIS);
  }

  private void poll(Session session, int present) throws ServerTrouble, InterruptedException {
    Survey survey = Survey.of(profile, session);
    MonitoredParts parts = survey.stateNodes().isEmpty() ? null : survey.parts();
    List<NodeId> nodes = new ArrayList<>(survey.witnessed().nodes());
    nodes.addAll(survey.stateNodes());
    // Every server has this one, so there is always something to read.
    nodes.add(NodeIds.Server_ServerStatus_State);
    while (!closed) {
      long asked = clock.now();
      Iterator<DataValue> values = session.read(AttributeId.Value, nodes).iterator();
      long answered = clock.now();
      Reading reading = survey.witnessed().reading(asked, answered, values);
      MonitoringAccess.Snapshot states =
          parts == null ? null : parts.snapshot(asked, answered, values);
      publish(present, new Connected(session, survey, states), reading);
      TimeUnit.NANOSECONDS.sleep(asked + samplingInterval - clock.now());
    }
  }

  private synchronized void publish(int present, Connected found, Reading reading)
      throws InterruptedException {
    if (present != life) {
      throw new InterruptedException();
    }
    lastSurvey = found.survey();
    readings.add(reading);
    reads =
        new Reads(
            reads.answered() + 1, reading.answered(), reads.sessions() + (isConnected() ? 0 : 1));
    connected = found;
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

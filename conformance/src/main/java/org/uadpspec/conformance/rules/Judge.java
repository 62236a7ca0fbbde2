package org.uadpspec.conformance.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Runs every passive rule over the messages of a capture or a live run. */
public final class Judge {
  /** The classes whose {@link Checks} name what the passive rules cover. */
  public static final List<Class<?>> RULES =
      List.of(
          WellFormed.class,
          HeaderFlags.class,
          HeaderConfiguration.class,
          Protection.class,
          TransportLimits.class,
          DiscoveryFormat.class,
          DataSetFlags.class,
          DataSetConfiguration.class,
          Bodies.class,
          ValueEncoding.class,
          SequenceSteps.class,
          Repeats.class,
          GroupFlags.class,
          WriterFlags.class,
          MessageNumbers.class,
          SplitCycles.class,
          Ordering.class,
          FixedPositions.class,
          Interval.class,
          Phase.class,
          TimeBase.class,
          Nonces.class,
          Tokens.class,
          ChunkParts.class,
          AnnouncementNumbers.class,
          ProbePacing.class,
          Deltas.class,
          KeyFrames.class,
          KeepAlives.class,
          WriterNumbers.class,
          Presence.class,
          Versions.class,
          ActionResponses.class,
          StatusBlocks.class,
          MonitoredExchanges.class,
          ReportedReaders.class,
          MonitoredWriters.class);

  /**
   * One publisher.
   *
   * @param sender its host, since it may send from any port; without a PublisherId, host and port
   */
  private record Origin(Object sender, @Nullable PublisherId publisherId) {}

  /** {@code group} is a WriterGroupId, or a negative number for streams that have none. */
  private record StreamKey(Origin origin, Address destination, int group) {}

  private final Panel panel;
  private final MonitoredExchanges exchanges;
  private final Map<StreamKey, GroupStream> streams = new LinkedHashMap<>();
  private final Map<Origin, Siblings> publishers = new HashMap<>();
  private @Nullable Message latest;
  private @Nullable GroupStream latestStream;
  private long networkMessages;
  private long dataSetMessages;

  public Judge(Profile profile, Findings findings) {
    panel = new Panel(profile, findings);
    exchanges = new MonitoredExchanges(profile, findings);
  }

  /** Takes any publisher's message, since a monitored exchange is judged by both its ends. */
  public void overhear(Message message) {
    exchanges.accept(message);
  }

  public void accept(Message message) {
    networkMessages++;
    dataSetMessages += message.dataSetMessageCount();
    GroupStream stream = message.decoded().headerComplete() ? streamOf(message) : null;
    if (stream != null) {
      stream.accept(message);
    } else {
      ObservedMessage seen = new ObservedMessage(message, panel.profile(), false, Standing.ALONE);
      panel.checkMessage(seen);
      panel.checkAlone(seen);
    }
  }

  private @Nullable GroupStream streamOf(Message message) {
    if (latest == null || !isSameStream(latest, message)) {
      Datagram datagram = message.datagram();
      PublisherId id = message.header().publisherId();
      boolean byHost = id != null && message.header().type() != NetworkMessageHeader.Type.PROBE;
      Object sender =
          byHost && datagram.source() instanceof Address.Udp udp ? udp.host() : datagram.source();
      Origin origin = new Origin(sender, id);
      StreamKey key = new StreamKey(origin, datagram.destination(), groupKey(message));
      latest = message;
      latestStream = streams.get(key);
      if (latestStream == null
          && KeptIds.admit(id, datagram.frame(), panel.profile(), panel.findings())
          && panel.admit(new Place(datagram.frame(), message.origin()))) {
        latestStream =
            new GroupStream(
                message,
                key.group(),
                panel,
                publishers.computeIfAbsent(origin, o -> new Siblings(panel.nonceBudget())));
        streams.put(key, latestStream);
      }
    }
    return latestStream;
  }

  private boolean isSameStream(Message a, Message b) {
    return groupKey(a) == groupKey(b)
        && Objects.equals(a.header().publisherId(), b.header().publisherId())
        && a.datagram().source().equals(b.datagram().source())
        && a.datagram().destination().equals(b.datagram().destination());
  }

  @SuppressWarnings("ReferenceEquality") // the decoder hands out the profile's own groups
  private int groupKey(Message message) {
    NetworkMessageHeader header = message.header();
    if (header.type() != NetworkMessageHeader.Type.DATA) {
      return -1 - header.typeCode();
    }
    if (header.group().has(GroupHeader.WRITER_GROUP_ID)) {
      return header.group().writerGroupId();
    }
    List<WriterGroup> groups = panel.profile().writerGroups();
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i) == message.decoded().group()) {
        return -16 - i;
      }
    }
    return -1;
  }

  /** The tester has just started the device, so what comes next is its first messages. */
  public void deviceStarted(long time) {
    interrupt();
    panel.deviceStarted(time);
  }

  /** The device is stopped or disturbed on purpose: what follows does not continue what was. */
  public void interrupt() {
    exchanges.interrupt();
    endStreams(null, true);
    panel.deviceStarted(Datagram.NO_TIME);
  }

  /** Ends a capture. */
  public void finish() {
    exchanges.finish();
    endStreams(null, false);
    panel.finish();
  }

  /** Ends a live run in which the device was meant to publish until {@code time}. */
  public void finishLive(long time) {
    endStreams(time, false);
    panel.finish();
  }

  private void endStreams(@Nullable Long liveUntil, boolean restarted) {
    streams.values().forEach(stream -> stream.finish(liveUntil, restarted));
    panel.release(streams.size());
    streams.clear();
    publishers.values().forEach(Siblings::release);
    publishers.clear();
    latest = null;
  }

  public long networkMessages() {
    return networkMessages;
  }

  public long dataSetMessages() {
    return dataSetMessages + panel.reassembledDataSets();
  }
}

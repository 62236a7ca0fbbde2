package org.uadpspec.conformance.survey;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.capture.CaptureException;

/** Goes through traffic, and notes what each publisher sends. */
public final class Survey {

  private final Map<@Nullable PublisherId, SeenPublisher> publishers = new LinkedHashMap<>();
  private final ChunkJoiner chunks = new ChunkJoiner();
  private final PayloadCutter cutter = new PayloadCutter();
  private final Room room = new Room();
  private long messages;
  private boolean full;

  private Survey() {}

  /**
   * Goes through all the traffic, or as much of its start as there is room for.
   *
   * @param hints tells on which ports to expect UADP; its layouts play no part
   * @param keys are tried on every secured message
   */
  public static Survey of(TrafficSource traffic, Transport hints, @Nullable Security keys)
      throws CaptureException {
    Survey survey = new Survey();
    Decoder keyed =
        new Decoder(List.of(new Publisher(null, List.of(WriterGroup.anonymous(keys, List.of())))));
    UadpFinder finder =
        new UadpFinder(
            Profile.NONE.withTransport(hints),
            message -> survey.add(keys == null ? message : Message.of(message.datagram(), keyed)));
    traffic.forEach(finder::accept);
    return survey;
  }

  /** Why it covers only the start of the traffic; null if it covers all. */
  public @Nullable String shortfall() {
    return full
        ? "there are too many publishers, writers or fields to follow, so only the first "
            + messages
            + " messages were looked at"
        : null;
  }

  /** Those that sent DataSetMessages, the busiest first. */
  public List<SeenPublisher> publishers() {
    return publishers.values().stream()
        .filter(publisher -> publisher.count() > 0)
        .sorted(Comparator.comparingLong(publisher -> -publisher.count()))
        .toList();
  }

  private void add(Message message) {
    full |= room.isSpent();
    if (!full && message.decoded().headerComplete()) {
      messages++;
      publishers
          .computeIfAbsent(message.header().publisherId(), id -> new SeenPublisher(id, room))
          .add(message, chunks.add(message), cutter);
    }
  }
}

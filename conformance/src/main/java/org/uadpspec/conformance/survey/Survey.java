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
  /** Publishers, groups and writers together; noise could name any number of them. */
  private static final int MOST_PARTS = 4000;

  private final Map<@Nullable PublisherId, SeenPublisher> publishers = new LinkedHashMap<>();
  private final ChunkJoiner chunks = new ChunkJoiner();
  private final PayloadCutter cutter = new PayloadCutter();
  private int parts;

  private Survey() {}

  /**
   * The publishers that sent DataSetMessages, the busiest first.
   *
   * @param hints tells on which ports to expect UADP; its layouts play no part
   * @param keys are tried on every secured message
   */
  public static List<SeenPublisher> of(
      TrafficSource traffic, Transport hints, @Nullable Security keys) throws CaptureException {
    Survey survey = new Survey();
    Decoder keyed =
        new Decoder(List.of(new Publisher(null, List.of(WriterGroup.anonymous(keys, List.of())))));
    UadpFinder finder =
        new UadpFinder(
            Profile.NONE.withTransport(hints),
            message -> survey.add(keys == null ? message : Message.of(message.datagram(), keyed)));
    traffic.forEach(finder::accept);
    return survey.publishers.values().stream()
        .filter(publisher -> publisher.count() > 0)
        .sorted(Comparator.comparingLong(publisher -> -publisher.count()))
        .toList();
  }

  private void add(Message message) {
    if (!message.decoded().headerComplete()) {
      return;
    }
    SeenPublisher publisher = publishers.get(message.header().publisherId());
    if (parts >= MOST_PARTS && (publisher == null || !publisher.knows(message.header()))) {
      return;
    }
    if (publisher == null) {
      publisher = new SeenPublisher(message.header().publisherId());
      publishers.put(publisher.id(), publisher);
    } else {
      parts -= publisher.size();
    }
    publisher.add(message, chunks.add(message), cutter);
    parts += publisher.size();
  }
}

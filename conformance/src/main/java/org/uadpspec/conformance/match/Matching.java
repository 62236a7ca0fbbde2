package org.uadpspec.conformance.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.survey.SeenGroup;
import org.uadpspec.conformance.survey.SeenPublisher;
import org.uadpspec.conformance.survey.Survey;
import org.uadpspec.conformance.survey.TrafficSource;
import org.uadpspec.conformance.survey.WriterSlot;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.wire.capture.CaptureException;

/** Holds each reader of a subscriber against the publishers in some traffic. */
public final class Matching {
  private Matching() {}

  /** One entry for each reader; none if no publisher sent DataSetMessages. */
  public static List<ReaderMatch> match(TrafficSource traffic, Profile subscriber)
      throws CaptureException {
    Map<@Nullable Security, List<SeenPublisher>> surveys = new HashMap<>();
    List<ReaderMatch> matches = new ArrayList<>();
    for (DataSetReader reader : subscriber.readers()) {
      Security keys = reader.group().security();
      List<SeenPublisher> publishers = surveys.get(keys);
      if (publishers == null) {
        publishers = Survey.of(traffic, subscriber.transport(), keys);
        surveys.put(keys, publishers);
      }
      List<Comparison> candidates = new ArrayList<>();
      for (SeenPublisher publisher : publishers) {
        // A device that also publishes is no candidate for its own readers, unless it is alone.
        boolean own =
            publishers.size() > 1
                && publisher.id() != null
                && publisher.id().equals(subscriber.publisherId())
                && !publisher.id().equals(reader.publisherId());
        for (SeenGroup group : own ? List.<SeenGroup>of() : publisher.groups()) {
          for (WriterSlot slot : group.slots()) {
            candidates.add(
                new Comparison(reader, subscriber.transport(), publisher.id(), group, slot));
          }
        }
      }
      candidates.stream()
          .min(Comparator.comparingInt(Comparison::distance))
          .map(Comparison::result)
          .ifPresent(matches::add);
    }
    return matches;
  }
}

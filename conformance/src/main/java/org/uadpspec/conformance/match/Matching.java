package org.uadpspec.conformance.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

/**
 * Each reader of a subscriber, held against the publishers in some traffic.
 *
 * @param readers none if no publisher sent DataSetMessages
 * @param shortfall why they add up to no verdict; null if they do
 */
public record Matching(List<ReaderMatch> readers, @Nullable String shortfall) {
  public static Matching of(TrafficSource traffic, Profile subscriber) throws CaptureException {
    List<DataSetReader> readers = subscriber.readers();
    // One survey for each set of keys, and one at a time.
    Map<@Nullable Security, List<Integer>> byKeys = new LinkedHashMap<>();
    for (int i = 0; i < readers.size(); i++) {
      byKeys.computeIfAbsent(readers.get(i).group().security(), keys -> new ArrayList<>()).add(i);
    }
    Map<Integer, ReaderMatch> matches = new TreeMap<>();
    String shortfall = null;
    for (Map.Entry<@Nullable Security, List<Integer>> sharing : byKeys.entrySet()) {
      Survey survey = Survey.of(traffic, subscriber.transport(), sharing.getKey());
      shortfall = shortfall == null ? survey.shortfall() : shortfall;
      List<SeenPublisher> publishers = survey.publishers();
      for (int index : sharing.getValue()) {
        nearest(readers.get(index), subscriber, publishers)
            .ifPresent(match -> matches.put(index, match));
      }
    }
    if (shortfall == null && !matches.isEmpty() && matches.size() < readers.size()) {
      shortfall = "some readers have no writer to be compared with";
    }
    return new Matching(List.copyOf(matches.values()), shortfall);
  }

  private static Optional<ReaderMatch> nearest(
      DataSetReader reader, Profile subscriber, List<SeenPublisher> publishers) {
    Comparison nearest = null;
    for (SeenPublisher publisher : publishers) {
      // A device that also publishes is no candidate for its own readers, unless it is alone.
      boolean own =
          publishers.size() > 1
              && publisher.id() != null
              && publisher.id().equals(subscriber.publisherId())
              && !publisher.id().equals(reader.publisherId());
      for (SeenGroup group : own ? List.<SeenGroup>of() : publisher.groups()) {
        for (WriterSlot slot : group.slots()) {
          Comparison candidate =
              new Comparison(reader, subscriber.transport(), publisher.id(), group, slot);
          nearest =
              nearest == null || candidate.distance() < nearest.distance() ? candidate : nearest;
        }
      }
    }
    return Optional.ofNullable(nearest).map(Comparison::result);
  }
}

package org.uadpspec.conformance.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.conformance.rules.Watch;
import org.uadpspec.conformance.survey.SeenGroup;
import org.uadpspec.conformance.survey.SeenPublisher;
import org.uadpspec.conformance.survey.Survey;
import org.uadpspec.conformance.survey.TrafficSource;
import org.uadpspec.conformance.survey.WriterSlot;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.capture.CaptureException;

/**
 * Drafts a profile from traffic, and judges that traffic by it. Whatever would fail the traffic is
 * left in the draft as a comment.
 */
public final class TrafficLearner {
  /** Groups, writers and fields. More would not fit into a profile's file. */
  private static final int MOST_PARTS = 40_000;

  private final TrafficSource traffic;
  private final SeenPublisher publisher;
  private final String source;

  private TrafficLearner(TrafficSource traffic, SeenPublisher publisher, String source) {
    this.traffic = traffic;
    this.publisher = publisher;
    this.source = source;
  }

  /**
   * Returns null if no publisher sent DataSetMessages.
   *
   * @param hints where UADP is expected
   * @param choice the publisher to learn; null for the busiest
   */
  public static @Nullable Learnt learn(
      TrafficSource traffic, String source, Transport hints, @Nullable String choice)
      throws CaptureException {
    Survey survey = Survey.of(traffic, hints, null);
    List<SeenPublisher> publishers = survey.publishers();
    String shortfall = survey.shortfall();
    if (publishers.isEmpty()) {
      if (shortfall != null) {
        throw new ProfileException(source + ": " + shortfall);
      }
      return null;
    }
    List<String> remarks = new ArrayList<>();
    if (shortfall != null) {
      remarks.add("In " + source + " " + shortfall + ".");
    }
    List<@Nullable PublisherId> ids = new ArrayList<>();
    publishers.forEach(publisher -> ids.add(publisher.id()));
    SeenPublisher chosen =
        publishers.get(
            PublisherChoice.among(
                ids, choice, shortfall == null ? source : "the start of " + source, remarks));
    return new TrafficLearner(traffic, chosen, source).learn(remarks);
  }

  private Learnt learn(List<String> remarks) throws CaptureException {
    if (parts() > MOST_PARTS) {
      throw tooLarge("it has more than " + MOST_PARTS + " groups, writers and fields");
    }
    Map<Topic, String> withheld = new EnumMap<>(Topic.class);
    if (failures(withheld).isEmpty()) {
      return new Learnt(draft(withheld), remarks);
    }
    Arrays.stream(Topic.values()).forEach(topic -> withheld.put(topic, "left out"));
    Set<Requirement> anyway = failures(withheld);
    if (!anyway.isEmpty()) {
      remarks.add(
          "The traffic fails "
              + ids(anyway)
              + " whatever a profile says; 'uadpspec check' shows why.");
    }
    for (Topic topic : Topic.values()) {
      withheld.remove(topic);
      Set<Requirement> caused = failures(withheld);
      caused.removeAll(anyway);
      if (!caused.isEmpty()) {
        withheld.put(topic, "left out, because with it the traffic fails " + ids(caused));
        remarks.add(
            "Some lines are commented out, because with them the traffic fails "
                + ids(caused)
                + ". If they are true, the device is at fault.");
      }
    }
    return new Learnt(draft(withheld), remarks);
  }

  private long parts() {
    long parts = 0;
    for (SeenGroup group : publisher.groups()) {
      parts++;
      for (WriterSlot slot : group.slots()) {
        Announced.MetaData announced =
            slot.dataSetWriterId() == null ? null : publisher.announced(slot.dataSetWriterId());
        parts +=
            1L
                + Math.max(
                    slot.writer().shapes().size(),
                    announced == null ? 0 : announced.fields().size());
      }
    }
    return parts;
  }

  private ProfileException tooLarge(String cause) {
    return new ProfileException(source + ": no profile can describe the publisher: " + cause);
  }

  private String draft(Map<Topic, String> withheld) {
    String yaml = new TrafficDraft(publisher, withheld).profile(source).toString();
    if (yaml.getBytes(UTF_8).length > YamlFile.LARGEST_FILE) {
      throw tooLarge("its draft is larger than 2 MiB");
    }
    return yaml;
  }

  private Profile parsed(String yaml) {
    try {
      return ProfileReader.parse(yaml);
    } catch (ProfileException e) {
      throw tooLarge(e.withoutPlace());
    }
  }

  private Set<Requirement> failures(Map<Topic, String> withheld) throws CaptureException {
    Profile profile = parsed(draft(withheld));
    Findings findings = new Findings(profile.edition());
    Watch watch = new Watch(profile, findings, message -> {});
    traffic.forEach(watch::accept);
    watch.judge().finish();
    Set<Requirement> failed = EnumSet.allOf(Requirement.class);
    failed.removeIf(requirement -> findings.result(requirement, r -> "").verdict() != Verdict.FAIL);
    return failed;
  }

  private static String ids(Set<Requirement> requirements) {
    return requirements.stream().map(Requirement::id).collect(joining(", "));
  }
}

package org.uadpspec.conformance.timing;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MICROSECOND;

import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Fingerprints;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.RecentMessages;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.wire.framing.Datagram;

/** Measures the messages of a device, live or from a capture, and judges them at the end. */
final class Meter {
  /** The histograms of one group may take some megabytes. */
  private static final long MOST_GROUPS = Math.min(1024, Runtime.getRuntime().maxMemory() >> 22);

  private static final int FEWEST_GAPS = 5;

  private record Group(RecentMessages recent, Cycles cycles, Departures departures) {}

  private final Profile profile;
  private final SampleFile samples;
  private final RoundTrips roundTrips;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Fingerprints.Budget printBudget = new Fingerprints.Budget();
  private final Set<Integer> heard = new HashSet<>();
  private long networkMessages;
  private long dataSetMessages;
  private boolean overfull;
  private boolean mirrored;

  Meter(Profile profile, @Nullable Writer csv) {
    this.profile = profile;
    this.samples = new SampleFile(csv);
    this.roundTrips = new RoundTrips(samples);
  }

  RoundTrips roundTrips() {
    return roundTrips;
  }

  void accept(Message message) {
    networkMessages++;
    dataSetMessages += message.dataSetMessageCount();
    Datagram datagram = message.datagram();
    if (!datagram.hasTime()
        || !message.decoded().headerComplete()
        || message.header().type() != NetworkMessageHeader.Type.DATA) {
      return;
    }
    WriterGroup configured = message.decoded().group();
    int place = configured == null ? -1 : profile.writerGroups().indexOf(configured);
    // Two groups of one publisher need not name themselves on the wire.
    boolean unnamed = place > 0 && !message.header().group().has(GroupHeader.WRITER_GROUP_ID);
    String name = message.origin() + (unnamed ? ", its group " + (place + 1) : "");
    Group group = groups.get(name);
    if (group == null && groups.size() >= MOST_GROUPS) {
      overfull = true;
      return;
    }
    if (group == null) {
      group =
          new Group(
              new RecentMessages(configured, printBudget),
              new Cycles(configured),
              new Departures(configured, profile));
      groups.put(name, group);
      heard.add(place);
    }
    if (group.recent().compare(message) == RecentMessages.Likeness.COPY) {
      if (configured == null || requireNonNullElse(configured.messageRepeatCount(), 0) == 0) {
        mirrored = true;
      }
      return;
    }
    group.departures().add(message);
    long gap = group.cycles().add(message);
    if (gap >= 0) {
      samples.add("gap", name, datagram.frame(), datagram.time(), gap, FrameSizes.of(datagram));
    }
  }

  /** Judges all that was measured. Null if there was enough, else why there is no verdict. */
  @Nullable String judge(Noise noise, TimingClasses classes, Findings findings) {
    Limits limits = new Limits(profile, noise, findings);
    boolean any = false;
    for (Map.Entry<String, Group> entry : groups.entrySet()) {
      String name = entry.getKey();
      Group group = entry.getValue();
      group.cycles().settle();
      if (group.cycles().count() < FEWEST_GAPS) {
        findings.note("Too few cycles were seen of " + name + ".");
        continue;
      }
      any = true;
      new CycleVerdicts(name, group.cycles(), limits).judge();
      group.departures().judge(name, limits, findings);
      findings.exhibit(
          classes.compare(name, group.cycles(), group.departures().largestFrame(), limits));
    }
    for (int place = 0; any && place < profile.writerGroups().size(); place++) {
      if (!heard.contains(place)) {
        findings.note("Nothing was heard of the profile's writer group " + (place + 1) + ".");
      }
    }
    roundTrips.judge(limits);
    if (mirrored) {
      findings.note(RecentMessages.MIRRORED);
    }
    if (overfull) {
      findings.inconclusive(
          Requirement.TIMING_PERIOD,
          () ->
              Evidence.of(
                      0,
                      profile.name(),
                      "at most " + MOST_GROUPS + " writer groups, the tester's limit",
                      "more")
                  .advising("A profile narrows the traffic to one device"));
    }
    findings.note(
        "Timestamps come from %s, with a noise floor of %s. Meeting a class certifies nothing."
            .formatted(
                noise.source(),
                noise.floor() < MICROSECOND
                    ? noise.floor() + " ns"
                    : Durations.format(noise.floor())));
    return any || (profile.publisher() == null && !profile.readers().isEmpty())
        ? null
        : "No writer group showed more than " + FEWEST_GAPS + " cycles with timestamps.";
  }

  /**
   * The shortest publishing interval among the groups that send in every cycle; 0 if there is none.
   */
  long shortestSteadyPeriod() {
    return groups.values().stream()
        .map(Group::cycles)
        .filter(Cycles::isSteady)
        .map(Cycles::interval)
        .filter(Objects::nonNull)
        .min(Long::compare)
        .orElse(0L);
  }

  Report.Counts counts(long frames) {
    return new Report.Counts(frames, networkMessages, dataSetMessages);
  }
}

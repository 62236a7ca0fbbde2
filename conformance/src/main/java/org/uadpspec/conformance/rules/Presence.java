package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.ID_MATCHES_CONFIGURATION;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_MIN;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;

/** The groups and writers of the profile are the ones that publish. Others may publish too. */
@Checks(value = ID_MATCHES_CONFIGURATION, needs = "publisher")
@Checks(value = KEEPALIVE_MIN, needs = "keepAliveTime")
final class Presence implements Rule<ObservedMessage> {
  /** A writer is missing once this many of its periods have passed without it. */
  private static final int PERIODS = 10;

  private final Profile profile;
  private final Set<WriterGroup> heard =
      Collections.newSetFromMap(new java.util.IdentityHashMap<>());
  private final BitSet writers = new BitSet();
  private @Nullable WriterGroup latest;
  private @Nullable Evidence strangeGroup;
  private @Nullable Evidence strangeWriter;
  private @Nullable Place place;
  private boolean hidden;
  private long firstTime;
  private long lastTime;

  Presence(Profile profile) {
    this.profile = profile;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // spares a lookup for each message
  public void check(ObservedMessage seen, Findings findings) {
    if (!seen.isData()) {
      return;
    }
    if (place == null) {
      place = seen.place();
      firstTime = seen.time();
    }
    lastTime = seen.time();
    WriterGroup group = seen.group();
    if (group == null) {
      if (strangeGroup == null && seen.header().group().has(GroupHeader.WRITER_GROUP_ID)) {
        strangeGroup =
            seen.at(
                "GroupHeader.WriterGroupId",
                "",
                "only others, such as " + seen.header().group().writerGroupId());
      }
      return;
    }
    if (group != latest) {
      latest = group;
      heard.add(group);
    }
    findings.pass(ID_MATCHES_CONFIGURATION);
    List<Integer> ids = seen.writerIds();
    hidden |= ids.isEmpty() || seen.decoded().error() != null;
    for (int i = 0; i < ids.size(); i++) {
      int id = ids.get(i);
      if (!writers.get(id) && strangeWriter == null && group.writer(id) == null) {
        strangeWriter =
            seen.at("PayloadHeader.DataSetWriterIds[" + i + "]", "", "only others, such as " + id);
      }
      writers.set(id);
    }
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Place first = place;
    if (first == null) {
      return;
    }
    for (WriterGroup group : profile.writerGroups()) {
      if (heard.contains(group)) {
        checkKeepAliveTime(group, first, findings);
        group.writers().stream()
            .filter(writer -> !writers.get(writer.dataSetWriterId()) && !hidden)
            .forEach(
                writer ->
                    missing(
                        "writer " + writer.dataSetWriterId(),
                        isDue(group, writer),
                        strangeWriter,
                        first,
                        findings));
      } else {
        boolean due = group.writers().stream().anyMatch(writer -> isDue(group, writer));
        missing(
            "writer group " + requireNonNullElse(group.writerGroupId(), "of the profile"),
            due,
            strangeGroup,
            first,
            findings);
      }
    }
    if (strangeGroup != null && !profile.writerGroups().isEmpty()) {
      findings.note("The device also publishes a group that the profile does not describe.");
    }
  }

  private boolean isDue(WriterGroup group, DataSetWriter writer) {
    Long interval = group.publishingInterval();
    Integer count = writer.keyFrameCount();
    return interval != null
        && count != null
        && count > 0
        && !writer.monitored()
        && (double) (lastTime - firstTime) > (double) PERIODS * count * interval;
  }

  private void missing(
      String what, boolean due, @Nullable Evidence stranger, Place first, Findings findings) {
    String expected = "messages of " + what;
    if (stranger != null
        && (due
            || heard.isEmpty()
            || profile.writerGroups().stream()
                .flatMap(g -> g.writers().stream())
                .noneMatch(w -> writers.get(w.dataSetWriterId())))) {
      findings.fail(
          ID_MATCHES_CONFIGURATION,
          () ->
              new Evidence(
                  stranger.frame(),
                  stranger.subject(),
                  expected,
                  stranger.observed(),
                  stranger.excerpt(),
                  ""));
    } else if (due) {
      findings.inconclusive(
          ID_MATCHES_CONFIGURATION,
          () ->
              first
                  .evidence(expected, "none in " + Durations.format(lastTime - firstTime))
                  .advising("It is switched off, or sends where the tester could not see it"));
    } else {
      findings.note("Nothing was heard of " + what + ", so it was not judged.");
    }
  }

  private static void checkKeepAliveTime(WriterGroup group, Place first, Findings findings) {
    Long keepAliveTime = group.keepAliveTime();
    if (keepAliveTime == null) {
      return;
    }
    long least =
        Math.max(
            requireNonNullElse(group.publishingInterval(), 0L),
            findings.edition() == Edition.V1_04 ? 0 : 1);
    findings.expect(
        KEEPALIVE_MIN,
        keepAliveTime >= least,
        () ->
            Evidence.of(
                0,
                first.subject(),
                "a KeepAliveTime above 0 and no shorter than the interval",
                Durations.format(keepAliveTime) + " in the profile"));
  }
}

package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.ID_MATCHES_CONFIGURATION;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_MIN;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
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

  /** What one group of the profile has shown. */
  private static final class Heard {
    final BitSet writers = new BitSet();

    /** Whether some message did not show whose DataSetMessages it held. */
    boolean hidden;

    @Nullable Evidence strangeWriter;
  }

  private final Profile profile;
  private final IdentityHashMap<WriterGroup, Heard> groups = new IdentityHashMap<>();
  private @Nullable Evidence strangeGroup;
  private @Nullable Place place;
  private long firstTime = Long.MAX_VALUE;
  private long span;

  Presence(Profile profile) {
    this.profile = profile;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    place = place == null ? seen.place() : place;
    if (seen.hasTime()) {
      firstTime = Math.min(firstTime, seen.time());
      span = seen.time() - firstTime;
    }
    WriterGroup group = seen.group();
    GroupHeader header = seen.header().group();
    if (group != null) {
      findings.pass(ID_MATCHES_CONFIGURATION);
      noteWriters(seen, group, groups.computeIfAbsent(group, g -> new Heard()));
    } else if (strangeGroup == null && header.has(GroupHeader.WRITER_GROUP_ID)) {
      strangeGroup = stranger(seen, "GroupHeader.WriterGroupId", header.writerGroupId());
    }
  }

  private static void noteWriters(ObservedMessage seen, WriterGroup group, Heard heard) {
    List<Integer> ids = seen.writerIds();
    heard.hidden |= ids.isEmpty() || seen.decoded().error() != null;
    for (int i = 0; i < ids.size(); i++) {
      int id = ids.get(i);
      if (!heard.writers.get(id) && heard.strangeWriter == null && group.writer(id) == null) {
        heard.strangeWriter = stranger(seen, "PayloadHeader.DataSetWriterIds[" + i + "]", id);
      }
      heard.writers.set(id);
    }
  }

  private static Evidence stranger(ObservedMessage seen, String path, int id) {
    return seen.at(path, "", "only others, such as " + id);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Place first = place;
    if (first == null) {
      return;
    }
    for (WriterGroup group : profile.writerGroups()) {
      Heard heard = groups.get(group);
      if (heard == null) {
        String what = "writer group " + requireNonNullElse(group.writerGroupId(), "of the profile");
        boolean due = group.writers().stream().anyMatch(writer -> isDue(group, writer));
        missing(what, due, due || groups.isEmpty() ? strangeGroup : null, first, findings);
      } else {
        checkKeepAliveTime(group, first, findings);
        checkWriters(group, heard, first, findings);
      }
    }
    if (strangeGroup != null && !profile.writerGroups().isEmpty()) {
      findings.note("The device also publishes a group that the profile does not describe.");
    }
  }

  private void checkWriters(WriterGroup group, Heard heard, Place first, Findings findings) {
    List<DataSetWriter> unheard =
        group.writers().stream()
            .filter(writer -> !heard.hidden && !heard.writers.get(writer.dataSetWriterId()))
            .toList();
    for (DataSetWriter writer : unheard) {
      boolean due = isDue(group, writer);
      boolean replaced = due || unheard.size() == group.writers().size();
      String what = "writer " + writer.dataSetWriterId();
      missing(what, due, replaced ? heard.strangeWriter : null, first, findings);
    }
  }

  private boolean isDue(WriterGroup group, DataSetWriter writer) {
    Long interval = group.publishingInterval();
    Integer count = writer.keyFrameCount();
    return interval != null
        && count != null
        && count > 0
        && !writer.monitored()
        && (double) span > (double) PERIODS * count * interval;
  }

  /** {@code substitute} shows an id that publishes in its place, if one does. */
  private void missing(
      String what, boolean due, @Nullable Evidence substitute, Place first, Findings findings) {
    String expected = "messages of " + what;
    if (substitute != null) {
      findings.fail(
          ID_MATCHES_CONFIGURATION,
          () ->
              new Evidence(
                  substitute.frame(),
                  substitute.subject(),
                  expected,
                  substitute.observed(),
                  substitute.excerpt(),
                  ""));
    } else if (due) {
      findings.inconclusive(
          ID_MATCHES_CONFIGURATION,
          () ->
              first
                  .evidence(expected, "none in " + Durations.format(span))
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

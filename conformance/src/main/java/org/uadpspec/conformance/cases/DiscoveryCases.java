package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.DISC_AGGREGATE;
import static org.uadpspec.spec.catalogue.Requirement.DISC_CACHE;
import static org.uadpspec.spec.catalogue.Requirement.DISC_META_PER_WRITER;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_ANSWERED;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_DELAY;
import static org.uadpspec.spec.catalogue.Requirement.DISC_THROTTLE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Overheard;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Datagram;

/** A publisher answers probes, sparingly; a subscriber asks, after a pause and only once. */
final class DiscoveryCases {
  private static final long LEAST_SPACING = 500 * Durations.MILLISECOND;
  private static final long LEAST_DELAY = 100 * Durations.MILLISECOND;
  private static final long ANSWER_TIME = 3 * LEAST_SPACING;

  private DiscoveryCases() {}

  @Case(DISC_PROBE_ANSWERED)
  static void answersAProbeForMetaData(Bench bench) {
    List<Integer> ids = writerIds(bench, 1).subList(0, 1);
    Overheard heard = announcements(bench);
    long frame = probe(bench, Payload.Probe.META_DATA, ids);
    if (!bench.awaitFeeding(
        () -> describedWriters(heard.messages()).containsAll(ids), ANSWER_TIME, null)) {
      throw failed(
          bench,
          Failed.Kind.MISSING,
          frame,
          "the metadata of writer " + ids.get(0),
          "no such announcement within " + Durations.format(ANSWER_TIME));
    }
  }

  @Case(DISC_META_PER_WRITER)
  static void announcesEachWritersMetaData(Bench bench) {
    List<Integer> ids = writerIds(bench, 2);
    Overheard heard = announcements(bench);
    long frame = probe(bench, Payload.Probe.META_DATA, ids);
    bench.awaitFeeding(
        () -> describedWriters(heard.messages()).containsAll(ids), ANSWER_TIME, null);
    bench.require(!describedWriters(heard.messages()).isEmpty(), "the device answered no probe");
    if (!describedWriters(heard.messages()).containsAll(ids)) {
      throw failed(
          bench,
          Failed.Kind.MISSING,
          frame,
          "an announcement for each of the writers " + ids,
          "only for " + describedWriters(heard.messages()));
    }
  }

  @Case(DISC_AGGREGATE)
  static void announcesAGroupsWritersTogether(Bench bench) {
    List<Integer> ids = writerIds(bench, 2);
    Overheard heard = announcements(bench);
    long frame = probe(bench, Payload.Probe.WRITER_CONFIGURATION, ids);
    bench.awaitFeeding(
        () -> !announced(heard.messages(), Announced.WriterConfiguration.class).isEmpty(),
        ANSWER_TIME,
        null);
    bench.awaitFeeding(() -> false, LEAST_DELAY, null);
    List<List<Integer>> answers =
        announced(heard.messages(), Announced.WriterConfiguration.class).stream()
            .map(Announced.WriterConfiguration::dataSetWriterIds)
            .toList();
    bench.require(
        !answers.isEmpty(), "the device answered no probe for its writers' configuration");
    if (answers.stream().noneMatch(answer -> answer.containsAll(ids))) {
      throw failed(
          bench,
          Failed.Kind.SEEN,
          frame,
          "one announcement for the writers " + ids,
          "announcements for " + answers);
    }
  }

  @Case(DISC_THROTTLE)
  static void spacesItsAnswers(Bench bench) {
    List<Integer> ids = writerIds(bench, 1).subList(0, 1);
    Overheard heard = announcements(bench);
    probe(bench, Payload.Probe.META_DATA, ids);
    for (int i = 0; i < 6; i++) {
      bench.awaitFeeding(() -> false, LEAST_DELAY, null);
      probe(bench, Payload.Probe.META_DATA, ids);
    }
    bench.awaitFeeding(() -> false, LEAST_SPACING, null);
    // Repeats of one announcement are one answer.
    Set<Payload> distinct = new HashSet<>();
    List<Datagram> answers =
        heard.messages().stream()
            .filter(
                m ->
                    describedWriters(List.of(m)).containsAll(ids)
                        && distinct.add(m.decoded().message().payload()))
            .map(Message::datagram)
            .toList();
    bench.require(!answers.isEmpty(), "the device answered no probe");
    for (int i = 1; i < answers.size(); i++) {
      long gap = answers.get(i).time() - answers.get(i - 1).time();
      if (gap < LEAST_SPACING - bench.profile().timing().slack(LEAST_SPACING)) {
        throw failed(
            bench,
            Failed.Kind.SEEN,
            answers.get(i).frame(),
            "at least 500 ms between answers for one writer",
            Durations.format(gap));
      }
    }
  }

  @Case(value = DISC_PROBE_DELAY, risky = true)
  static void waitsBeforeItAsksForMetaData(Subscriber reader) {
    long version = newVersion(reader);
    Sent first = reader.send(FilterCases.withVersion(version));
    Datagram probe = awaitProbe(reader, version, ANSWER_TIME);
    announce(reader, version - 1);
    if (probe == null) {
      throw new Failed(
          Failed.Kind.MISSING,
          reader.evidence(
              first.frame(),
              "a probe after " + first.stimulus(),
              "none within " + Durations.format(ANSWER_TIME)));
    }
    long delay = probe.time() - first.time();
    if (delay < LEAST_DELAY - reader.bench().profile().timing().slack(LEAST_DELAY)
        || delay > LEAST_SPACING + 2 * reader.contact().responseTime()) {
      throw new Failed(
          delay < LEAST_DELAY ? Failed.Kind.SEEN : Failed.Kind.MISSING,
          reader.evidence(
              probe.frame(),
              "a probe after 100 to 500 ms",
              "one after " + Durations.format(delay)));
    }
  }

  @Case(value = DISC_CACHE, risky = true)
  static void keepsTheMetaDataThatWasAnnounced(Subscriber reader) {
    long version = newVersion(reader);
    announce(reader, version);
    Datagram probe = awaitProbe(reader, version, 2 * LEAST_SPACING);
    announce(reader, version - 1);
    if (probe != null) {
      throw new Failed(
          Failed.Kind.SEEN,
          reader.evidence(probe.frame(), "no probe for metadata that has been announced", "one"));
    }
  }

  private static long newVersion(Subscriber reader) {
    reader.require(Claim.DISCOVERY);
    requireListening(reader.bench());
    long version = FilterCases.otherMajorVersion(reader);
    // Ends what an earlier message of another version may have set off.
    announce(reader, version - 1);
    reader.bench().awaitFeeding(() -> false, LEAST_SPACING + LEAST_DELAY, null);
    reader.assumeListening();
    return version;
  }

  /** Sends messages of this version until the device asks their publisher about it. */
  private static @Nullable Datagram awaitProbe(Subscriber reader, long version, long limit) {
    Bench bench = reader.bench();
    AtomicReference<@Nullable Datagram> probe = new AtomicReference<>();
    bench.overhear(
        message -> {
          if (mayBeProbeOf(reader, message.header())) {
            probe.compareAndSet(null, message.datagram());
          }
        });
    long deadline = bench.now() + limit;
    while (probe.get() == null && bench.now() < deadline) {
      reader.send(FilterCases.withVersion(version));
      bench.awaitFeeding(() -> probe.get() != null, reader.interval(), reader);
    }
    return probe.get();
  }

  /** A probe that names a third party is another subscriber's business. */
  private static boolean mayBeProbeOf(Subscriber reader, NetworkMessageHeader header) {
    PublisherId named = header.publisherId();
    PublisherId asked = reader.reader().publisherId();
    return header.type() == NetworkMessageHeader.Type.PROBE
        && (named == null
            || named.equals(asked)
            || named.isRetyped(asked)
            || named.equals(reader.bench().profile().publisherId()));
  }

  private static void requireListening(Bench bench) {
    bench.require(bench.profile().transport().publishes() != null, "needs transport.publishes");
  }

  private static Overheard announcements(Bench bench) {
    return bench.keep(message -> message.header().type() == NetworkMessageHeader.Type.ANNOUNCEMENT);
  }

  private static void announce(Subscriber reader, long version) {
    Announced metaData = Composer.metaData(reader.reader().writer(), version, version);
    NetworkMessageHeader header =
        Announcements.header(reader.reader().publisherId(), NetworkMessageHeader.Type.ANNOUNCEMENT);
    reader
        .bench()
        .send(
            Encoder.encode(
                NetworkMessage.of(
                    header, Announcements.of(reader.source().nextAnnouncement(), metaData))),
            "metadata of version " + version);
    reader.bench().idle(reader.interval());
  }

  /** The writers of the first group with this many, once earlier answers hold nothing back. */
  private static List<Integer> writerIds(Bench bench, int least) {
    Profile profile = bench.profile();
    bench.require(
        profile.answersProbes()
            && profile.publisherId() != null
            && profile.transport().subscribes() != null,
        "needs publisher.discovery, a publisherId and transport.subscribes");
    requireListening(bench);
    Optional<WriterGroup> group =
        profile.writerGroups().stream().filter(g -> g.writers().size() >= least).findFirst();
    bench.require(group.isPresent(), "needs a group with " + least + " writers");
    bench.awaitFeeding(() -> false, LEAST_SPACING + LEAST_DELAY, null);
    return group.orElseThrow().writers().stream()
        .map(DataSetWriter::dataSetWriterId)
        .limit(4)
        .toList();
  }

  private static long probe(Bench bench, int informationType, List<Integer> ids) {
    NetworkMessageHeader header =
        Announcements.header(
            requireNonNull(bench.profile().publisherId()), NetworkMessageHeader.Type.PROBE);
    return bench
        .send(
            Encoder.encode(NetworkMessage.of(header, Payload.Probe.about(informationType, ids))),
            "a probe for the writers " + ids)
        .frame();
  }

  private static <T extends Announced> List<T> announced(List<Message> heard, Class<T> kind) {
    ChunkJoiner chunks = new ChunkJoiner();
    return heard.stream()
        .map(
            message ->
                requireNonNullElse(chunks.add(message), message).decoded().message().payload())
        .map(
            payload ->
                payload instanceof Payload.Announcement announcement
                    ? announcement.content()
                    : null)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static List<Integer> describedWriters(List<Message> heard) {
    return announced(heard, Announced.MetaData.class).stream()
        .map(Announced.MetaData::dataSetWriterId)
        .toList();
  }

  private static Failed failed(
      Bench bench, Failed.Kind kind, long frame, String expected, String observed) {
    return new Failed(kind, Evidence.of(frame, "case " + bench.label(), expected, observed));
  }
}

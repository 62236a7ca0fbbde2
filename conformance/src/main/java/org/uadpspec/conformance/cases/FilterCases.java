package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_CLASS;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_GROUP;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_GROUP_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_NM_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER_TYPE;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_WRITER;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_MATCH;

import java.util.List;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.PublisherId;

/** A reader takes the messages that its ids select, and no others. One id is wrong at a time. */
final class FilterCases {
  private FilterCases() {}

  @Case(value = FILTER_PUBLISHER, byState = true)
  static void takesOnlyItsPublisher(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.PUBLISHER_ID);
    Match match = stated(reader, reader.reader().filter().publisherId(), "publisherId");
    expect(
        reader,
        match,
        nearby(reader.reader().publisherId()),
        other -> keyFrame("of publisher " + other).header(h -> h.withPublisherId(other)),
        (candidate, other) -> candidate.publisherId().equals(other));
  }

  /** Ids that differ in one byte; for a String also a shorter and a longer one. */
  private static List<PublisherId> nearby(PublisherId id) {
    if (id.type() != PublisherId.Type.STRING) {
      return IntStream.range(0, id.type().builtIn().width())
          .mapToObj(i -> PublisherId.of(id.type(), id.number() ^ (0x40L << (8 * i))))
          .toList();
    }
    String text = id.valueText();
    String shorter =
        text.isEmpty() ? "?" : text.substring(0, text.offsetByCodePoints(text.length(), -1));
    return Stream.of(
            text + "x",
            shorter,
            shorter + "~",
            "~" + text.substring(text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1)))
        .filter(other -> !other.equals(text))
        .distinct()
        .map(PublisherId::of)
        .toList();
  }

  @Case(FILTER_PUBLISHER_TYPE)
  static void ignoresItsIdInAnotherType(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.PUBLISHER_ID);
    reader.require(
        reader.reader().filter().publisherId() == Match.EXACT, "needs a publisherId in the reader");
    reader.require(
        !reader.reader().claims(Claim.ANY_PUBLISHER_ID_TYPE),
        "the reader accepts " + Claim.ANY_PUBLISHER_ID_TYPE);
    List<PublisherId> others = Diagnosis.retyped(reader.reader().publisherId());
    reader.require(!others.isEmpty(), "its publisherId fits no other type");
    expect(
        reader,
        Match.EXACT,
        others,
        other -> keyFrame("of publisher " + other).header(h -> h.withPublisherId(other)),
        (candidate, other) -> candidate.publisherId().equals(other));
  }

  @Case(value = FILTER_GROUP, byState = true)
  static void takesOnlyItsWriterGroup(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.WRITER_GROUP_ID);
    Match match = stated(reader, reader.reader().filter().writerGroupId(), "writerGroupId");
    expect(
        reader,
        match,
        nearby(reader.reader().writerGroupId()),
        other -> keyFrame("of writer group " + other).group(g -> g.withWriterGroupId(other)),
        (candidate, other) -> candidate.writerGroupId() == other);
  }

  @Case(value = FILTER_WRITER, byState = true)
  static void takesOnlyItsWriter(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.PAYLOAD_HEADER);
    Match match = stated(reader, reader.reader().filter().dataSetWriterId(), "dataSetWriterId");
    expect(
        reader,
        match,
        nearby(reader.reader().writer().dataSetWriterId()),
        other ->
            keyFrame("of writer " + other).dataSet(message -> message.withDataSetWriterId(other)),
        (candidate, other) -> candidate.writer().dataSetWriterId() == other);
  }

  private static List<Integer> nearby(int id) {
    return Stream.of(id ^ 0x40, id ^ 0x4000, id ^ 0x20)
        .filter(other -> other != 0)
        .limit(2)
        .toList();
  }

  @Case(FILTER_GROUP_VERSION)
  static void takesAnyGroupVersionIfItHasNone(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.GROUP_VERSION);
    reader.require(
        reader.reader().filter().groupVersion() == Match.ANY,
        "needs groupVersion: 0 in the reader; the standard leaves a mismatch to the application");
    reader.delivers(
        keyFrame("with GroupVersion 734000001").group(g -> g.withGroupVersion(734_000_001)));
  }

  @Case(value = FILTER_NM_NUMBER, byState = true)
  static void takesOnlyItsNetworkMessageNumber(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.NETWORK_MESSAGE_NUMBER);
    Match match =
        stated(reader, reader.reader().filter().networkMessageNumber(), "networkMessageNumber");
    expect(
        reader,
        match,
        nearby(Math.max(1, reader.reader().writer().networkMessageNumber())),
        other ->
            keyFrame("in NetworkMessage " + other).group(g -> g.withNetworkMessageNumber(other)),
        (candidate, other) -> candidate.writer().networkMessageNumber() == other);
  }

  @Case(value = FILTER_CLASS, byState = true)
  static void takesOnlyItsDataSetClass(Subscriber reader) {
    Needs.content(reader, NetworkMessageContent.DATA_SET_CLASS_ID);
    Match match = stated(reader, reader.reader().filter().dataSetClassId(), "dataSetClassId");
    UUID own = requireNonNullElse(reader.reader().writer().dataSetClassId(), new UUID(0, 0));
    expect(
        reader,
        match,
        List.of(
            new UUID(own.getMostSignificantBits() ^ (1L << 40), own.getLeastSignificantBits()),
            new UUID(own.getMostSignificantBits(), own.getLeastSignificantBits() ^ 0x40)),
        other -> keyFrame("of class " + other).header(h -> h.withDataSetClassId(other)),
        (candidate, other) -> false);
  }

  @Case(VER_MAJOR_MATCH)
  static void ignoresAnotherMajorVersion(Subscriber reader) {
    long other = otherMajorVersion(reader);
    reader.ignores(withVersion(other));
  }

  static long otherMajorVersion(Subscriber reader) {
    Needs.content(reader, DataSetMessageContent.MAJOR_VERSION);
    Long own = reader.reader().writer().majorVersion();
    reader.require(own != null && own != 0, "needs a majorVersion in the reader");
    return requireNonNull(own) + 1;
  }

  static Stimulus withVersion(long major) {
    return keyFrame("with MajorVersion " + major)
        .dataSetHeader(
            h ->
                (h.has(DataSetMessageHeader.MINOR_VERSION) ? h.withMinorVersion(major) : h)
                    .withMajorVersion(major));
  }

  private static Match stated(Subscriber reader, Match match, String key) {
    reader.require(match != Match.UNSAID, "needs " + key + " in the reader");
    return match;
  }

  /** A wildcard takes each other id and an exact filter ignores it, unless a reader has that id. */
  private static <T> void expect(
      Subscriber reader,
      Match match,
      List<T> others,
      Function<T, Stimulus> stimulus,
      BiPredicate<DataSetReader, T> has) {
    List<DataSetReader> readers = reader.bench().profile().readers();
    List<T> unread =
        others.stream().filter(id -> readers.stream().noneMatch(one -> has.test(one, id))).toList();
    reader.require(!unread.isEmpty(), "each id that the case would try is another reader's");
    unread.stream().map(stimulus).forEach(match == Match.ANY ? reader::delivers : reader::ignores);
  }
}

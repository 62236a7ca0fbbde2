package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;

/** Reads the readers of the {@code subscriber} section. */
final class ReaderKeys {

  private static final int MOST_READERS = 1024;
  private static final List<String> KEYS =
      PublisherKeys.join(
          Stream.concat(PublisherKeys.GROUP.stream(), PublisherKeys.WRITER.stream()).toList(),
          "name",
          "publisherId",
          "messageReceiveTimeout",
          "accepts",
          "optionalNetworkMessageContent",
          "optionalDataSetMessageContent",
          "maxDataSetMessages",
          "monitoring",
          "witness");

  private final PublisherKeys shared;
  private final @Nullable Publisher device;
  private int count;

  ReaderKeys(PublisherKeys shared, @Nullable Publisher device) {
    this.shared = shared;
    this.device = device;
  }

  DataSetReader reader(Entry entry) {
    if (++count > MOST_READERS) {
      throw entry.error("the profile has more than " + MOST_READERS + " readers");
    }
    Section keys = entry.section(KEYS);
    PublisherId publisherId = keys.get("publisherId", PublisherKeys::publisherId);
    Integer toleratedLosses =
        keys.get(
            "monitoring", e -> e.section("toleratedLosses").require("toleratedLosses").uint8());
    boolean monitoring = toleratedLosses != null;
    DataSetWriter writer =
        shared.writer(
            keys,
            idOrOne(keys, "dataSetWriterId"),
            PublisherKeys.layout(keys),
            monitoring ? DataSetMessageContent.SEQUENCE_NUMBER.bit() : 0,
            monitoring);
    WriterGroup group =
        PublisherKeys.group(
            keys,
            idOrOne(keys, "writerGroupId"),
            DataSetReader.USUAL_NETWORK_MESSAGE_CONTENT,
            List.of(writer));
    Long timeout = keys.get("messageReceiveTimeout", Entry::duration);
    return new DataSetReader(
        keys.get("name", Entry::text, "reader " + count),
        filter(keys, writer),
        requireNonNullElse(publisherId, PublisherId.of(PublisherId.Type.UINT64, 1)),
        group,
        timeout == null || timeout == 0 ? null : timeout,
        claims(keys, writer),
        keys.get("optionalNetworkMessageContent", e -> e.mask(NetworkMessageContent.values()), 0),
        keys.get("optionalDataSetMessageContent", e -> e.mask(DataSetMessageContent.values()), 0),
        keys.get("maxDataSetMessages", Entry::uint8, 255),
        toleratedLosses,
        keys.get("witness", e -> new WitnessKeys(writer, device).witnesses(e), Witnesses.NONE));
  }

  /** The id to send under: a wildcard is no id, so any other serves. */
  private static int idOrOne(Section keys, String key) {
    return Math.max(1, keys.get(key, Entry::uint16, 1));
  }

  private static DataSetReader.Filter filter(Section keys, DataSetWriter writer) {
    boolean nullClass = new UUID(0, 0).equals(writer.dataSetClassId());
    return new DataSetReader.Filter(
        match(keys, "publisherId", entry -> false),
        match(keys, "writerGroupId", ReaderKeys::isZero),
        match(keys, "dataSetWriterId", ReaderKeys::isZero),
        match(keys, "groupVersion", ReaderKeys::isZero),
        match(keys, "networkMessageNumber", ReaderKeys::isZero),
        match(keys, "dataSetClassId", entry -> nullClass));
  }

  private static boolean isZero(Entry entry) {
    return entry.uint32() == 0;
  }

  private static Match match(Section keys, String key, Predicate<Entry> isWildcard) {
    Entry entry = keys.entry(key);
    if (entry == null) {
      return keys.isNull(key) ? Match.ANY : Match.UNSAID;
    }
    return isWildcard.test(entry) ? Match.ANY : Match.EXACT;
  }

  private static Set<Claim> claims(Section keys, DataSetWriter writer) {
    Set<Claim> claims = EnumSet.noneOf(Claim.class);
    Entry accepts = keys.entry("accepts");
    if (accepts != null) {
      accepts.oneOrMore().forEach(name -> claims.add(name.choice(Claim.values())));
    }
    if (writer.keyFrameCount() != null && writer.keyFrameCount() > 1) {
      claims.add(Claim.DELTA_FRAMES);
    }
    return Collections.unmodifiableSet(claims);
  }
}

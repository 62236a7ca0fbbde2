package org.uadpspec.conformance.profile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;

/** Reads the {@code publisher} section, and the keys that a reader shares with it. */
final class PublisherKeys {
  /** The keys of a group that a reader has too. */
  static final List<String> GROUP =
      List.of(
          "writerGroupId",
          "groupVersion",
          "publishingInterval",
          "keepAliveTime",
          "layout",
          "networkMessageContentMask",
          "maxNetworkMessageSize",
          "security");

  /** The keys of a writer that a reader has too. */
  static final List<String> WRITER =
      List.of(
          "dataSetWriterId",
          "keyFrameCount",
          "dataSetMessageContentMask",
          "dataSetFieldContentMask",
          "fields",
          "configuredSize",
          "dataSetOffset",
          "networkMessageNumber",
          "dataSetClassId",
          "majorVersion",
          "minorVersion",
          "configurationVersion");

  private static final int MOST_WRITERS = 4096;

  private final FieldKeys fieldKeys = new FieldKeys();
  private final MonitoringKeys monitoringKeys = new MonitoringKeys();
  private final Set<Integer> groupIds = new HashSet<>();
  private final Set<Integer> writerIds = new HashSet<>();

  MonitoringKeys monitoringKeys() {
    return monitoringKeys;
  }

  Publisher publisher(Section keys) {
    return new Publisher(
        keys.get("publisherId", PublisherKeys::publisherId),
        keys.list("writerGroups", this::group));
  }

  static PublisherId publisherId(Entry entry) {
    if (!entry.isMapping()) {
      throw entry.error("the type is part of the id; write {type: UInt16, value: 2234}");
    }
    Section keys = entry.section("type", "value");
    PublisherId.Type type = keys.require("type").choice(PublisherId.Type.values());
    Entry value = keys.require("value");
    return type == PublisherId.Type.STRING
        ? PublisherId.of(value.exactText())
        : PublisherId.of(type, value.unsigned(8 * type.builtIn().width()));
  }

  static List<String> join(List<String> shared, String... more) {
    return Stream.concat(shared.stream(), Stream.of(more)).toList();
  }

  private WriterGroup group(Entry entry) {
    Section keys =
        entry.section(
            join(
                GROUP,
                "name",
                "writers",
                "dataSetOrdering",
                "publishingOffset",
                "messageRepeatCount",
                "messageRepeatDelay"));
    Integer id = keys.get("writerGroupId", Entry::uint16);
    if (id != null && !groupIds.add(id)) {
      throw keys.require("writerGroupId").error("two groups have the id " + id);
    }
    HeaderLayout layout = layout(keys);
    return group(keys, id, null, keys.list("writers", writer -> writer(writer, layout)));
  }

  private DataSetWriter writer(Entry entry, @Nullable HeaderLayout layout) {
    Section keys = entry.section(join(WRITER, "name", "monitored"));
    int id = keys.require("dataSetWriterId").uint16();
    if (!writerIds.add(id)) {
      throw keys.require("dataSetWriterId").error("two writers have the id " + id);
    }
    if (writerIds.size() > MOST_WRITERS) {
      throw entry.error("the profile has more than " + MOST_WRITERS + " writers");
    }
    return writer(
        keys, id, layout, null, keys.get("monitored", e -> monitoringKeys.note(id, e), false));
  }

  static @Nullable HeaderLayout layout(Section keys) {
    return keys.get(
        "layout",
        e -> e.choice(e.text().replaceFirst("(?i)^(.*/)?(UADP-)?", ""), HeaderLayout.values()));
  }

  /** Reads a group's keys; {@code usualMask} stands in for a mask that is not given. */
  static WriterGroup group(
      Section keys,
      @Nullable Integer id,
      @Nullable Integer usualMask,
      List<DataSetWriter> writers) {
    HeaderLayout layout = layout(keys);
    Integer mask =
        mask(
            keys,
            "networkMessageContentMask",
            NetworkMessageContent.values(),
            layout == null ? null : layout.networkMessageContentMask());
    Long interval = keys.get("publishingInterval", Entry::duration);
    Integer maxSize = keys.get("maxNetworkMessageSize", Entry::count);
    return new WriterGroup(
        id,
        keys.get("groupVersion", Entry::uint32),
        interval == null || interval == 0 ? null : interval,
        keys.get("keepAliveTime", Entry::duration),
        layout,
        mask == null ? usualMask : mask,
        keys.get(
            "dataSetOrdering", e -> e.choice(DataSetOrdering.values()), DataSetOrdering.UNDEFINED),
        maxSize == null || maxSize == 0 ? null : maxSize,
        keys.get(
            "publishingOffset",
            e -> e.oneOrMore().stream().map(Entry::duration).toList(),
            List.of()),
        keys.get("messageRepeatCount", Entry::uint8),
        keys.get("messageRepeatDelay", Entry::duration, 0L),
        keys.get("security", SecurityKeys::security),
        writers);
  }

  /** Reads a writer's keys; {@code usualMask} stands in for a message mask that is not given. */
  DataSetWriter writer(
      Section keys,
      int id,
      @Nullable HeaderLayout layout,
      @Nullable Integer usualMask,
      boolean monitored) {
    boolean fixed = layout == HeaderLayout.PERIODIC_FIXED;
    Integer messageMask =
        mask(
            keys,
            "dataSetMessageContentMask",
            DataSetMessageContent.values(),
            layout == null ? null : layout.dataSetMessageContentMask());
    Integer keyFrameCount = keys.get("keyFrameCount", Entry::count);
    Section version =
        keys.get("configurationVersion", e -> e.section("majorVersion", "minorVersion"), keys);
    return new DataSetWriter(
        id,
        keyFrameCount == null && fixed ? Integer.valueOf(1) : keyFrameCount,
        messageMask == null ? usualMask : messageMask,
        mask(
            keys,
            "dataSetFieldContentMask",
            FieldContent.values(),
            fixed ? FieldContent.RAW_DATA.bit() : null),
        keys.get("fields", fieldKeys::fields),
        keys.get("configuredSize", Entry::uint16, 0),
        keys.get("dataSetOffset", Entry::uint16, 0),
        keys.get("networkMessageNumber", Entry::uint16, 0),
        keys.get("dataSetClassId", Entry::guid),
        version.get("majorVersion", Entry::uint32),
        version.get("minorVersion", Entry::uint32),
        monitored);
  }

  private static @Nullable Integer mask(
      Section keys, String key, MaskBit[] bits, @Nullable Integer ofLayout) {
    Integer stated = keys.get(key, entry -> entry.mask(bits));
    if (stated != null && ofLayout != null && !stated.equals(ofLayout)) {
      throw keys.require(key)
          .error("the layout fixes it at 0x%02x; give one or the other".formatted(ofLayout));
    }
    return stated == null ? ofLayout : stated;
  }
}

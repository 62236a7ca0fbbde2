package org.uadpspec.conformance.learn;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.conformance.survey.SeenGroup;
import org.uadpspec.conformance.survey.SeenPublisher;
import org.uadpspec.conformance.survey.SeenWriter;
import org.uadpspec.conformance.survey.Shape;
import org.uadpspec.conformance.survey.Sightings;
import org.uadpspec.conformance.survey.WriterSlot;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.wire.link.NetworkUrl;

/** Words what a publisher was seen to send as a profile. */
final class TrafficDraft {
  private static final String GUESS = "guess: ";

  private final SeenPublisher publisher;
  private final Map<Topic, String> withheld;
  private final Set<Integer> writerIds = new HashSet<>();
  private int freeId = 1;

  /** {@code withheld} has the topics to leave out, each with the reason. */
  TrafficDraft(SeenPublisher publisher, Map<Topic, String> withheld) {
    this.publisher = publisher;
    this.withheld = withheld;
    publisher.groups().stream()
        .flatMap(group -> group.slots().stream())
        .map(WriterSlot::dataSetWriterId)
        .filter(Objects::nonNull)
        .forEach(writerIds::add);
  }

  Draft profile(String source) {
    PublisherId id = publisher.id();
    Draft profile =
        new Draft()
            .comment(
                "Drafted by uadpspec learn from "
                    + publisher.count()
                    + " NetworkMessages in "
                    + source
                    + ".")
            .comment(
                "It says what the device did, not what it should do: hold it against the configuration.")
            .comment("Lines marked 'guess' are inferred; all others were on the wire.")
            .put(
                "name",
                YamlFile.quote(
                    id == null ? "Publisher without an id" : "Publisher " + id.valueText()))
            .put("standard", "\"1.05\"", GUESS + "the wire does not tell 1.04 from 1.05");
    List<NetworkUrl> urls =
        publisher.groups().stream()
            .flatMap(group -> group.destination.values().stream())
            .distinct()
            .toList();
    if (urls.size() == 1 && !withheld.containsKey(Topic.ADDRESS)) {
      profile.section(
          "transport",
          new Draft()
              .put(
                  "publishes",
                  "\"" + urls.get(0) + "\"",
                  urls.get(0) instanceof NetworkUrl.Ethernet
                      ? "a live test also needs 'interface'"
                      : ""));
    } else if (!urls.isEmpty()) {
      profile.comment(
          "It published to "
              + urls.stream().limit(8).map(NetworkUrl::toString).collect(joining(", "))
              + "; a live test needs one as transport.publishes.");
    }
    Draft keys = new Draft().put("publisherId", id == null ? null : Draft.id(id));
    if (withheld.containsKey(Topic.WRITERS) && publisher.groups().size() > 1) {
      keys.comment("writerGroups: " + withheld.get(Topic.WRITERS));
    } else {
      keys.list("writerGroups", publisher.groups().stream().map(this::group).toList(), "");
    }
    return profile
        .section("publisher", keys)
        .comment(
            "Traffic does not show what a device subscribes to: add its readers under 'subscriber'.");
  }

  private void offer(Draft draft, Topic topic, String key, @Nullable Object value, String comment) {
    String reason = withheld.get(topic);
    if (value != null && reason != null) {
      draft.comment(key + ": " + value + "  # " + reason);
    } else {
      draft.put(key, value, comment);
    }
  }

  /** Offers a value that never changed, and says so of one that did. */
  private <T> void offerSteady(
      Draft draft, Topic topic, String key, Sightings<T> seen, Function<T, Object> text) {
    T only = seen.only();
    if (only != null) {
      offer(draft, topic, key, text.apply(only), "");
    } else if (!seen.values().isEmpty()) {
      draft.comment(
          key
              + " is left out, because it changed in frame "
              + seen.firstFrame(seen.values().get(1)));
    }
  }

  private Draft group(SeenGroup group) {
    Draft draft = new Draft();
    if (group.writerGroupId() == null) {
      draft.comment(
          GUESS + "without a WriterGroupId, writers that share messages count as one group");
    }
    draft.put("writerGroupId", group.writerGroupId());
    offerSteady(draft, Topic.VERSIONS, "groupVersion", group.groupVersion, version -> version);
    long interval = group.interval();
    offer(
        draft,
        Topic.INTERVAL,
        "publishingInterval",
        interval == 0 ? null : Draft.duration(interval),
        GUESS + "from the gaps between messages");
    List<WriterSlot> slots = group.slots();
    long silence =
        slots.stream().mapToLong(slot -> slot.writer().silences.period()).max().orElse(0);
    offer(
        draft,
        Topic.KEEP_ALIVE,
        "keepAliveTime",
        silence == 0 ? null : Draft.duration(silence),
        GUESS + "from the silence before keep-alives");
    HeaderLayout layout = layout(group, slots);
    offer(draft, Topic.LAYOUT, "layout", layout, GUESS + "its headers are those of this layout");
    boolean masks = layout == null || withheld.containsKey(Topic.LAYOUT);
    if (masks) {
      offerSteady(
          draft,
          Topic.HEADER,
          "networkMessageContentMask",
          group.contentMask,
          mask -> Draft.mask(NetworkMessageContent.values(), mask));
    }
    if (!group.tokenId.values().isEmpty()) {
      offerSteady(
          draft, Topic.SECURITY, "security", group.securityMode, mode -> "{mode: " + mode + "}");
      draft.comment(
          "To verify and decrypt, add to it: keys: [{tokenId: "
              + group.tokenId.values().get(0)
              + ", keyData: \"<hex>\"}]");
    }
    if (withheld.containsKey(Topic.WRITERS)) {
      return draft.comment("writers: " + withheld.get(Topic.WRITERS));
    }
    boolean numbered = slots.stream().anyMatch(slot -> slot.networkMessageNumber() > 1);
    List<Draft> writers =
        slots.stream().map(slot -> writer(slot, interval, masks, numbered)).toList();
    return writers.isEmpty() ? draft : draft.list("writers", writers, "");
  }

  private @Nullable HeaderLayout layout(SeenGroup group, List<WriterSlot> slots) {
    PublisherId id = publisher.id();
    for (HeaderLayout layout : HeaderLayout.values()) {
      if (id != null
          && layout.allows(id.type())
          && Objects.equals(group.contentMask.only(), layout.networkMessageContentMask())
          && slots.stream().allMatch(slot -> fits(slot.writer(), layout))) {
        return layout;
      }
    }
    return null;
  }

  private static boolean fits(SeenWriter writer, HeaderLayout layout) {
    return writer.contentMask.values().stream()
            .allMatch(mask -> mask == layout.dataSetMessageContentMask())
        && (layout == HeaderLayout.DYNAMIC
            || writer.encoding.values().stream()
                .allMatch(encoding -> encoding == FieldEncoding.RAW_DATA));
  }

  private Draft writer(WriterSlot slot, long interval, boolean masks, boolean numbered) {
    SeenWriter writer = slot.writer();
    Draft draft = new Draft();
    if (slot.dataSetWriterId() != null) {
      draft.put("dataSetWriterId", slot.dataSetWriterId());
    } else {
      while (!writerIds.add(freeId)) {
        freeId++;
      }
      draft.put("dataSetWriterId", freeId, GUESS + "no PayloadHeader names the writers");
      draft.put("networkMessageNumber", numbered ? slot.networkMessageNumber() : null);
    }
    keyFrameCount(draft, writer, interval);
    if (masks) {
      offerSteady(
          draft,
          Topic.HEADER,
          "dataSetMessageContentMask",
          writer.contentMask,
          mask -> Draft.mask(DataSetMessageContent.values(), mask));
    }
    FieldEncoding encoding = writer.encoding.only();
    if (encoding == FieldEncoding.DATA_VALUE) {
      offer(
          draft,
          Topic.HEADER,
          "dataSetFieldContentMask",
          Draft.mask(FieldContent.values(), writer.dataValueMask()),
          GUESS + "members at their default are not sent");
    } else if (encoding == FieldEncoding.RAW_DATA && masks) {
      offer(draft, Topic.HEADER, "dataSetFieldContentMask", "[RawData]", "");
    } else if (encoding == FieldEncoding.VARIANT
        && !writer.type.values().contains(DataSetMessageType.EVENT)) {
      offer(draft, Topic.HEADER, "dataSetFieldContentMask", "[]", "fields are Variants");
    }
    offerSteady(draft, Topic.VERSIONS, "dataSetClassId", writer.classId, id -> id);
    offerSteady(draft, Topic.VERSIONS, "majorVersion", writer.majorVersion, version -> version);
    offerSteady(draft, Topic.VERSIONS, "minorVersion", writer.minorVersion, version -> version);
    if (slot.size() > 0) {
      draft.put(
          "configuredSize",
          slot.size(),
          GUESS + "where the next header or the end comes; 'fields' can replace it");
    } else {
      offer(
          draft,
          Topic.FIELDS,
          "configuredSize",
          writer.paddedSize.only(),
          GUESS + "messages are padded to this size");
    }
    draft.put("monitored", writer.isMonitored() ? true : null);
    fields(draft, slot);
    return draft;
  }

  private void keyFrameCount(Draft draft, SeenWriter writer, long interval) {
    List<DataSetMessageType> types = writer.type.values();
    if (types.contains(DataSetMessageType.EVENT)) {
      offer(draft, Topic.KEY_FRAMES, "keyFrameCount", 0, "it sends events");
    } else if (interval > 0 && writer.keyFrames.median() > 0) {
      long count = Math.max(1, Math.round((double) writer.keyFrames.median() / (double) interval));
      offer(
          draft,
          Topic.KEY_FRAMES,
          "keyFrameCount",
          Math.min(count, Integer.MAX_VALUE),
          GUESS + "from the gaps between key frames");
    }
  }

  private void fields(Draft draft, WriterSlot slot) {
    SeenWriter writer = slot.writer();
    Announced.MetaData announced =
        slot.dataSetWriterId() == null ? null : publisher.announced(slot.dataSetWriterId());
    List<Announced.Field> named = announced == null ? List.of() : announced.fields();
    boolean raw = !slot.rawSizes().isEmpty();
    List<Shape> shapes =
        raw
            ? named.stream()
                .map(
                    field ->
                        new Shape(
                            BuiltInType.of(field.builtInType()),
                            Math.min(32, Math.max(0, field.valueRank()))))
                .toList()
            : writer.shapes();
    if (raw && shapes.isEmpty()) {
      draft.comment(
          "fields: RawData carries no types. List them here; they take "
              + (slot.exact() ? "" : "at most ")
              + Collections.max(slot.rawSizes())
              + " bytes.");
    } else if (!raw && writer.fieldCount.only() == null) {
      draft.comment(
          writer.fieldCount.values().isEmpty()
              ? "fields: no key frame could be read"
              : "fields: left out, because their number changed");
    } else if (withheld.containsKey(Topic.FIELDS)) {
      draft.comment("fields: " + withheld.get(Topic.FIELDS));
    } else {
      boolean hasNames = named.size() == shapes.size();
      Set<String> taken = new HashSet<>();
      List<Draft> fields = new ArrayList<>();
      for (int i = 0; i < shapes.size(); i++) {
        fields.add(
            field(Draft.unique(hasNames ? named.get(i).name() : null, taken), shapes.get(i)));
      }
      draft.list(
          "fields", fields, shapes.isEmpty() ? "a heartbeat" : hasNames ? "" : GUESS + "the names");
    }
  }

  private static Draft field(String name, Shape shape) {
    boolean open = shape.equals(Shape.UNKNOWN) || shape.equals(Shape.ANY);
    List<String> keys =
        new ArrayList<>(
            List.of(
                "type: "
                    + (shape.type() == BuiltInType.NULL ? BuiltInType.VARIANT : shape.type())));
    if (shape.rank() > 0) {
      keys.add("arrayDimensions: " + Collections.nCopies(shape.rank(), 0));
    }
    return new Draft()
        .line(
            Draft.field(name, keys),
            open
                ? GUESS + "its values had no single type"
                : shape.rank() > 0
                    ? GUESS + "0 sets no maximum"
                    : shape.isStatus() ? GUESS + "or a bad value of another type" : "");
  }
}

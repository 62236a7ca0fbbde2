package org.uadpspec.conformance.learn;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataSetOrderingType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetFieldContentMask;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetMetaDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetReaderDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetWriterDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DatagramWriterGroupTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfiguration2DataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfigurationDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishedDataSetDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UABinaryFileDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpDataSetReaderMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpDataSetWriterMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpWriterGroupMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.WriterGroupDataType;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityPolicy;

/** Words the groups, writers and readers of a configuration. */
final class ComponentDrafts {
  private static final int SIX_BITS = 0x3f;
  private static final int NETWORK_BITS = 0x7ff;

  private final UABinaryFileDataType header;
  private final PubSubConfigurationDataType configuration;

  ComponentDrafts(UABinaryFileDataType header, PubSubConfigurationDataType configuration) {
    this.header = header;
    this.configuration = configuration;
  }

  /** OPC UA has null arrays beside empty ones. */
  static <T> List<T> all(T @Nullable [] array) {
    return array == null ? List.of() : Arrays.stream(array).filter(Objects::nonNull).toList();
  }

  static @Nullable PublisherId publisherId(Variant variant) {
    Object value = variant.getValue();
    if (value instanceof String text) {
      return PublisherId.of(text);
    }
    PublisherId.Type type =
        value instanceof UByte
            ? PublisherId.Type.BYTE
            : value instanceof UShort
                ? PublisherId.Type.UINT16
                : value instanceof UInteger
                    ? PublisherId.Type.UINT32
                    : value instanceof ULong ? PublisherId.Type.UINT64 : null;
    if (type != null && value instanceof Number number) {
      return PublisherId.of(type, number.longValue());
    }
    if (value != null) {
      throw new ProfileException(
          "the configuration has the PublisherId "
              + value
              + ", which is neither unsigned nor a String");
    }
    return null;
  }

  Draft group(WriterGroupDataType group) {
    Draft draft =
        named(group.getName(), group.getEnabled())
            .put("writerGroupId", group.getWriterGroupId())
            .put("publishingInterval", time(group.getPublishingInterval()))
            .put("keepAliveTime", time(group.getKeepAliveTime()))
            .put("maxNetworkMessageSize", size(group.getMaxNetworkMessageSize()));
    List<DataSetWriterDataType> writers = all(group.getDataSetWriters());
    HeaderLayout layout = null;
    if (group.getMessageSettings() instanceof UadpWriterGroupMessageDataType uadp) {
      int mask = uadp.getNetworkMessageContentMask().getValue().intValue() & NETWORK_BITS;
      HeaderLayout named = layout(group.getHeaderLayoutUri(), mask);
      layout =
          named != null && writers.stream().allMatch(writer -> fits(named, writer)) ? named : null;
      draft.put("groupVersion", unlessZero(uadp.getGroupVersion()));
      putLayout(draft, layout, group.getHeaderLayoutUri(), mask);
      DataSetOrderingType ordering = uadp.getDataSetOrdering();
      draft.put("dataSetOrdering", ordering == DataSetOrderingType.Undefined ? null : ordering);
      List<String> offsets =
          all(uadp.getPublishingOffset()).stream()
              .filter(offset -> offset >= 0)
              .map(offset -> requireNonNullElse(time(offset), "0ms"))
              .toList();
      draft.put("publishingOffset", offsets.isEmpty() ? null : offsets);
    }
    if (group.getTransportSettings() instanceof DatagramWriterGroupTransportDataType datagram
        && datagram.getMessageRepeatCount().intValue() > 0) {
      draft
          .put("messageRepeatCount", datagram.getMessageRepeatCount())
          .put("messageRepeatDelay", time(datagram.getMessageRepeatDelay()));
    }
    security(draft, group.getSecurityMode(), group.getSecurityGroupId());
    boolean masks = layout == null;
    return draft.list(
        "writers", writers.stream().map(writer -> writer(writer, masks)).toList(), "");
  }

  private Draft writer(DataSetWriterDataType writer, boolean masks) {
    Draft draft =
        named(writer.getName(), writer.getEnabled())
            .put("dataSetWriterId", writer.getDataSetWriterId())
            .put("keyFrameCount", writer.getKeyFrameCount());
    if (writer.getMessageSettings() instanceof UadpDataSetWriterMessageDataType uadp) {
      draft
          .put(
              "dataSetMessageContentMask",
              masks
                  ? Draft.mask(
                      DataSetMessageContent.values(),
                      bits(uadp.getDataSetMessageContentMask().getValue()))
                  : null)
          .put("configuredSize", unlessZero(uadp.getConfiguredSize()))
          .put("networkMessageNumber", unlessZero(uadp.getNetworkMessageNumber()))
          .put("dataSetOffset", unlessZero(uadp.getDataSetOffset()));
    }
    draft.put(
        "dataSetFieldContentMask",
        Draft.mask(FieldContent.values(), fieldMask(writer.getDataSetFieldContentMask())));
    String name = requireNonNullElse(writer.getDataSetName(), "");
    DataSetMetaDataType metaData =
        all(configuration.getPublishedDataSets()).stream()
            .filter(set -> name.equals(set.getName()))
            .map(PublishedDataSetDataType::getDataSetMetaData)
            .findFirst()
            .orElse(null);
    if (metaData != null) {
      metaData(draft, metaData, metaData.getDataSetClassId());
    } else if (name.isEmpty()) {
      draft.list("fields", List.of(), "a heartbeat");
    } else {
      draft.comment("fields: the file has no DataSet named '" + name + "'");
    }
    return draft;
  }

  Draft reader(DataSetReaderDataType reader, ReaderGroupDataType group) {
    PublisherId id = publisherId(reader.getPublisherId());
    Draft draft =
        named(reader.getName(), reader.getEnabled() && group.getEnabled())
            .put("publisherId", id == null ? "null" : Draft.id(id), id == null ? "any" : "")
            .put("writerGroupId", reader.getWriterGroupId())
            .put("dataSetWriterId", reader.getDataSetWriterId())
            .put("messageReceiveTimeout", time(reader.getMessageReceiveTimeout()))
            .put("keyFrameCount", unlessZero(reader.getKeyFrameCount()))
            .put("maxNetworkMessageSize", size(group.getMaxNetworkMessageSize()));
    int fieldMask = fieldMask(reader.getDataSetFieldContentMask());
    UUID classId = null;
    if (reader.getMessageSettings() instanceof UadpDataSetReaderMessageDataType uadp) {
      int mask = uadp.getNetworkMessageContentMask().getValue().intValue() & NETWORK_BITS;
      int messageMask = bits(uadp.getDataSetMessageContentMask().getValue());
      HeaderLayout named = layout(reader.getHeaderLayoutUri(), mask);
      HeaderLayout layout = named != null && fits(named, messageMask, fieldMask) ? named : null;
      classId = uadp.getDataSetClassId();
      draft
          .put("groupVersion", uadp.getGroupVersion())
          .put("publishingInterval", time(uadp.getPublishingInterval()))
          .put("networkMessageNumber", unlessZero(uadp.getNetworkMessageNumber()))
          .put("dataSetOffset", unlessZero(uadp.getDataSetOffset()));
      // Many stacks leave a reader's masks at 0, and then go by the flags of each message.
      if (mask != 0) {
        putLayout(draft, layout, reader.getHeaderLayoutUri(), mask);
        draft.put(
            "dataSetMessageContentMask",
            layout == null ? Draft.mask(DataSetMessageContent.values(), messageMask) : null);
      }
    }
    draft.put("dataSetFieldContentMask", Draft.mask(FieldContent.values(), fieldMask));
    boolean inherits = reader.getSecurityMode() == MessageSecurityMode.Invalid;
    security(
        draft,
        inherits ? group.getSecurityMode() : reader.getSecurityMode(),
        inherits ? group.getSecurityGroupId() : reader.getSecurityGroupId());
    metaData(draft, reader.getDataSetMetaData(), classId);
    return draft;
  }

  private void metaData(Draft draft, DataSetMetaDataType metaData, @Nullable UUID classId) {
    draft
        .put("dataSetClassId", new UUID(0, 0).equals(classId) ? null : classId)
        .put("majorVersion", unlessZero(metaData.getConfigurationVersion().getMajorVersion()))
        .put("minorVersion", unlessZero(metaData.getConfigurationVersion().getMinorVersion()));
    if (metaData.getFields() == null) {
      draft.comment("fields: the file lists none");
    } else {
      draft.list(
          "fields",
          new FieldDrafts(List.of(metaData, header)).fields(all(metaData.getFields())),
          "");
    }
  }

  private void security(Draft draft, @Nullable MessageSecurityMode mode, @Nullable String groupId) {
    if (mode != MessageSecurityMode.Sign && mode != MessageSecurityMode.SignAndEncrypt) {
      return;
    }
    Draft keys = new Draft().put("mode", mode);
    if (configuration instanceof PubSubConfiguration2DataType second) {
      all(second.getSecurityGroups()).stream()
          .filter(group -> groupId != null && groupId.equals(group.getSecurityGroupId()))
          .findFirst()
          .ifPresent(
              group -> {
                String uri = requireNonNullElse(group.getSecurityPolicyUri(), "");
                Arrays.stream(SecurityPolicy.values())
                    .filter(policy -> uri.endsWith(policy.toString()))
                    .forEach(policy -> keys.put("policy", policy));
                keys.put("keyLifetime", time(group.getKeyLifetime()));
              });
    }
    draft.section(
        "security",
        keys.comment("keys: [{tokenId: 1, keyData: \"<hex>\"}]  # a configuration holds none"));
  }

  private static Draft named(@Nullable String name, boolean enabled) {
    Draft draft = enabled ? new Draft() : new Draft().comment("The file has this one disabled.");
    return draft.put("name", name == null || name.isEmpty() ? null : YamlFile.quote(name));
  }

  private static @Nullable HeaderLayout layout(@Nullable String uri, int mask) {
    return Arrays.stream(HeaderLayout.values())
        .filter(
            layout ->
                uri != null
                    && uri.toLowerCase(Locale.ROOT).endsWith("uadp-" + layout)
                    && mask == layout.networkMessageContentMask())
        .findFirst()
        .orElse(null);
  }

  private static boolean fits(HeaderLayout layout, DataSetWriterDataType writer) {
    return writer.getMessageSettings() instanceof UadpDataSetWriterMessageDataType uadp
        && fits(
            layout,
            bits(uadp.getDataSetMessageContentMask().getValue()),
            fieldMask(writer.getDataSetFieldContentMask()));
  }

  private static boolean fits(HeaderLayout layout, int messageMask, int fieldMask) {
    return messageMask == layout.dataSetMessageContentMask()
        && (layout == HeaderLayout.DYNAMIC || FieldContent.RAW_DATA.in(fieldMask));
  }

  private static void putLayout(
      Draft draft, @Nullable HeaderLayout layout, @Nullable String uri, int mask) {
    if (layout != null) {
      draft.put("layout", layout);
    } else {
      draft.put(
          "networkMessageContentMask",
          Draft.mask(NetworkMessageContent.values(), mask),
          uri == null || uri.isEmpty() ? "" : "the masks are not those of " + uri);
    }
  }

  /** With RawData the other bits have no effect. */
  private static int fieldMask(DataSetFieldContentMask mask) {
    int bits = bits(mask.getValue());
    return FieldContent.RAW_DATA.in(bits) ? FieldContent.RAW_DATA.bit() : bits;
  }

  private static int bits(UInteger mask) {
    return mask.intValue() & SIX_BITS;
  }

  /** A size above any message's stands for no limit. */
  private static @Nullable Number size(UInteger bytes) {
    return bytes.longValue() > Integer.MAX_VALUE ? null : unlessZero(bytes);
  }

  private static @Nullable Number unlessZero(Number number) {
    return number.longValue() == 0 ? null : number;
  }

  private static @Nullable String time(double milliseconds) {
    return milliseconds > 0 ? Draft.duration(Math.round(milliseconds * 1e6)) : null;
  }
}

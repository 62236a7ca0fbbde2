package org.uadpspec.spec.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Builds discovery messages. Members that {@link Announced} does not hold are left empty. */
public final class Announcements {
  private static final int META_DATA = 2;
  private static final int WRITER_CONFIGURATION = 3;

  private final ByteSink out = new ByteSink();
  private final ValueEncoder values = new ValueEncoder(out);

  private Announcements() {}

  /** The header that Part 14 fixes for probes and announcements, without protection. */
  public static NetworkMessageHeader header(PublisherId publisher, NetworkMessageHeader.Type type) {
    return NetworkMessageHeader.MINIMAL
        .withPublisherId(publisher)
        .withSecurity(SecurityHeader.NONE)
        .withTypeCode(type == NetworkMessageHeader.Type.PROBE ? 1 : 2);
  }

  public static Payload.Announcement of(int sequenceNumber, Announced content) {
    Announcements builder = new Announcements();
    if (content instanceof Announced.MetaData metaData) {
      builder.metaData(metaData);
    } else {
      builder.configuration((Announced.WriterConfiguration) content);
    }
    int type = content instanceof Announced.MetaData ? META_DATA : WRITER_CONFIGURATION;
    return new Payload.Announcement(
        type, sequenceNumber & 0xffff, Bytes.of(builder.out.toArray()), content);
  }

  private void metaData(Announced.MetaData metaData) {
    out.number(metaData.dataSetWriterId(), 2);
    nulls(4); // namespaces and the three lists of data types
    values.write(Value.Text.of(metaData.name()));
    values.write(Value.LocalizedText.EMPTY);
    out.number(metaData.fields().size(), 4);
    for (Announced.Field field : metaData.fields()) {
      values.write(Value.Text.of(field.name()));
      values.write(Value.LocalizedText.EMPTY);
      out.number(0, 2).number(field.builtInType(), 1);
      values.write(Value.NodeId.numeric(0, field.builtInType()));
      out.number(field.valueRank(), 4);
      nulls(1); // ArrayDimensions
      out.number(0, 4);
      values.guid(UUID.nameUUIDFromBytes(field.name().getBytes(UTF_8)));
      nulls(1); // Properties
    }
    values.guid(metaData.dataSetClassId());
    out.number(metaData.majorVersion(), 4).number(metaData.minorVersion(), 4);
    out.number(metaData.statusCode(), 4);
  }

  private void configuration(Announced.WriterConfiguration group) {
    values.write(Value.Array.ofNumbers(BuiltInType.UINT16, group.dataSetWriterIds()));
    nulls(1); // Name
    out.number(1, 1).number(1, 4); // Enabled, SecurityMode None
    nulls(2); // SecurityGroupId, SecurityKeyServices
    out.number(0, 4).number(group.properties(), 4);
    for (int i = 0; i < group.properties(); i++) {
      values.write(new Value.QualifiedName(1, Value.Text.of("Property" + i)));
      values.write(Value.Variant.NULL);
    }
    out.number(group.writerGroupId(), 2);
    out.number(Double.doubleToRawLongBits(group.publishingInterval()), 8);
    out.number(Double.doubleToRawLongBits(group.keepAliveTime()), 8).number(0, 1);
    nulls(2); // LocaleIds, HeaderLayoutUri
    noSettings();
    out.number(group.listedWriterIds().size(), 4);
    for (int id : group.listedWriterIds()) {
      nulls(1); // Name
      out.number(1, 1).number(id, 2).number(0, 4).number(1, 4);
      nulls(2); // DataSetName, DataSetWriterProperties
      noSettings();
    }
    values.write(Value.Array.ofNumbers(BuiltInType.STATUS_CODE, group.statusCodes()));
  }

  /** Null strings or arrays, which look alike. */
  private void nulls(int count) {
    for (int i = 0; i < count; i++) {
      values.byteString(null);
    }
  }

  private void noSettings() {
    values.write(Value.ExtensionObject.EMPTY);
    values.write(Value.ExtensionObject.EMPTY);
  }
}

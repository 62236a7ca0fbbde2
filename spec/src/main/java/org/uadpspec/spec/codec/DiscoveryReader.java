package org.uadpspec.spec.codec;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.spec.codec.ParseError.Part;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** Reads discovery probes and announcements. */
final class DiscoveryReader {
  private DiscoveryReader() {}

  static Payload probe(Parser parser) throws Malformed {
    int start = parser.position();
    Uadp.DiscoveryProbe probe = parser.read(new Uadp.DiscoveryProbe(parser.stream()), Part.PROBE);
    Uadp.Array ids = probe.dataSetWriterIds();
    int rest = ids != null ? parser.position() : start + (probe.informationType() == null ? 1 : 2);
    parser.rest("Rest");
    return new Payload.Probe(
        probe.probeType(),
        ParsedValues.orZero(probe.informationType()),
        ids == null ? null : ParsedValues.array(ids),
        Bytes.of(parser.bytes(), rest, parser.end()));
  }

  static Payload announcement(Parser parser) throws Malformed {
    int start = parser.position();
    Uadp.DiscoveryAnnouncement parsed =
        parser.read(new Uadp.DiscoveryAnnouncement(parser.stream()), Part.ANNOUNCEMENT);
    parser.rest("Rest");
    Announced content = null;
    if (parsed.body() instanceof Uadp.MetaDataAnnouncement metaData) {
      content = metaData(metaData);
    } else if (parsed.body() instanceof Uadp.WriterConfigurationAnnouncement configuration) {
      content = configuration(configuration);
    }
    Bytes body = Bytes.of(parser.bytes(), start + 3, parser.end());
    return new Payload.Announcement(
        parsed.announcementType(), parsed.sequenceNumber(), body, content);
  }

  private static Announced metaData(Uadp.MetaDataAnnouncement parsed) {
    Uadp.DataSetMetaData metaData = parsed.metaData();
    List<Announced.Field> fields = new ArrayList<>();
    for (Object element : metaData.fields().elements()) {
      Uadp.FieldMetaData field = (Uadp.FieldMetaData) element;
      fields.add(
          new Announced.Field(
              ParsedValues.string(field.name()).asText(), field.builtInType(), field.valueRank()));
    }
    return new Announced.MetaData(
        parsed.dataSetWriterId(),
        ParsedValues.string(metaData.name()).asText(),
        fields,
        ParsedValues.uuid(metaData.dataSetClassId()),
        metaData.majorVersion(),
        metaData.minorVersion(),
        parsed.statusCode());
  }

  private static Announced configuration(Uadp.WriterConfigurationAnnouncement parsed) {
    Uadp.WriterGroup group = parsed.writerGroup();
    int properties = group.groupProperties().elements().size();
    List<Integer> listed = new ArrayList<>();
    for (Object element : group.dataSetWriters().elements()) {
      Uadp.DataSetWriter writer = (Uadp.DataSetWriter) element;
      listed.add(writer.dataSetWriterId());
      properties += writer.dataSetWriterProperties().elements().size();
    }
    return new Announced.WriterConfiguration(
        ParsedValues.array(parsed.dataSetWriterIds()).numbers().stream()
            .map(Long::intValue)
            .toList(),
        group.writerGroupId(),
        group.publishingInterval(),
        group.keepAliveTime(),
        listed,
        properties,
        ParsedValues.array(parsed.statusCodes()).numbers());
  }
}

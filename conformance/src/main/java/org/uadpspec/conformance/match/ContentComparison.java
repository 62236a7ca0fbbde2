package org.uadpspec.conformance.match;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.DataSetReader.USUAL_NETWORK_MESSAGE_CONTENT;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.survey.SeenGroup;
import org.uadpspec.conformance.survey.SeenWriter;
import org.uadpspec.conformance.survey.Shape;
import org.uadpspec.conformance.survey.WriterSlot;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.value.BuiltInType;

/** One reader against one writer: header layout, encoding and fields. */
final class ContentComparison {

  private static final int MOST_FIELDS_LISTED = 20;

  private final DataSetReader reader;
  private final SeenGroup group;
  private final WriterSlot slot;
  private final SeenWriter writer;
  private final Differences differences;

  ContentComparison(
      DataSetReader reader, SeenGroup group, WriterSlot slot, Differences differences) {
    this.reader = reader;
    this.group = group;
    this.slot = slot;
    this.writer = slot.writer();
    this.differences = differences;
  }

  void compare() {
    Integer mask = group.contentMask.only();
    if (mask == null || !isClaimed(mask)) {
      headers();
      encoding();
    }
    if (writer.type.values().contains(DataSetMessageType.DELTA_FRAME)
        && !reader.claims(Claim.DELTA_FRAMES)) {
      differences.add("keyFrameCount", false, "key frames only", "delta frames too");
    }
    if (group.sendsChunks() && !reader.claims(Claim.CHUNKS)) {
      differences.add("accepts", false, "whole messages", "chunks");
    }
    List<FieldMetaData> fields = reader.writer().fields();
    if (fields == null) {
      differences.unchecked.add("the fields, because the profile lists none");
    } else if (!slot.rawSizes().isEmpty()) {
      rawFields(fields);
    } else if (writer.fieldCount.values().isEmpty()) {
      differences.unchecked.add("the fields, because no key frame could be read");
    } else {
      typedFields(fields);
    }
  }

  /** Whether this is the header of a layout that the reader takes beside its own. */
  private boolean isClaimed(int mask) {
    return (reader.claims(Claim.DYNAMIC)
            && mask == HeaderLayout.DYNAMIC.networkMessageContentMask())
        || (reader.claims(Claim.PERIODIC_FIXED)
            && mask == HeaderLayout.PERIODIC_FIXED.networkMessageContentMask());
  }

  /** A reader of a standard layout need take no other; one with masks should go by the flags. */
  private void headers() {
    HeaderLayout layout = reader.group().layout();
    int wanted =
        NetworkMessageContent.effective(
            requireNonNullElse(
                reader.group().networkMessageContentMask(), USUAL_NETWORK_MESSAGE_CONTENT));
    boolean unlisted =
        slot.dataSetWriterId() == null
            && NetworkMessageContent.PAYLOAD_HEADER.in(wanted)
            && reader.writer().dataSetOffset() == 0;
    if (layout != null || wanted != USUAL_NETWORK_MESSAGE_CONTENT || unlisted) {
      differences.expect(
          layout == null ? "networkMessageContentMask" : "layout",
          layout != null || unlisted,
          header(layout, NetworkMessageContent.values(), wanted),
          group.contentMask,
          sent ->
              ((sent ^ wanted) & ~reader.optionalNetworkMessageContent()) == 0 || isClaimed(sent),
          sent -> MaskBit.names(NetworkMessageContent.values(), sent));
    }
    int members = requireNonNullElse(reader.writer().dataSetMessageContentMask(), 0);
    if (members != 0) {
      differences.expect(
          "dataSetMessageContentMask",
          layout != null,
          header(layout, DataSetMessageContent.values(), members),
          writer.contentMask,
          sent -> ((sent ^ members) & ~reader.optionalDataSetMessageContent()) == 0,
          sent -> MaskBit.names(DataSetMessageContent.values(), sent));
    }
  }

  private static String header(@Nullable HeaderLayout layout, MaskBit[] bits, int mask) {
    return (layout == null ? "" : layout + ": ") + MaskBit.names(bits, mask);
  }

  private void encoding() {
    FieldEncoding wanted = reader.writer().encoding();
    if (wanted != null) {
      boolean raw =
          wanted == FieldEncoding.RAW_DATA
              || writer.encoding.values().contains(FieldEncoding.RAW_DATA);
      differences.expect(
          "dataSetFieldContentMask",
          raw,
          wanted,
          writer.encoding,
          sent ->
              sent == wanted
                  || (sent == FieldEncoding.DATA_VALUE && reader.claims(Claim.DATA_VALUES)),
          sent -> sent);
    }
  }

  private void rawFields(List<FieldMetaData> fields) {
    if (fields.stream().anyMatch(field -> field.rawSize() < 0)) {
      differences.unchecked.add(
          "the fields, because RawData has no types and these have no fixed size");
      return;
    }
    long size = fields.stream().mapToLong(FieldMetaData::rawSize).sum();
    // Zeros behind the fields may be the padding of a ConfiguredSize.
    boolean roomy = !slot.exact() || writer.mayBePadded() || reader.writer().configuredSize() > 0;
    slot.rawSizes().stream()
        .filter(sent -> sent < size || (sent > size && !roomy))
        .findFirst()
        .ifPresent(
            sent ->
                differences.add(
                    "fields",
                    sent < size || slot.rawUsed() > size,
                    size + " bytes of RawData",
                    sent + " bytes"));
    differences.unchecked.add(
        "the field types, which RawData does not carry; their size was compared");
  }

  private void typedFields(List<FieldMetaData> fields) {
    // A newer MinorVersion may add fields at the end, which some readers step over.
    boolean tooFew = writer.fieldCount.values().stream().anyMatch(count -> count < fields.size());
    boolean grown =
        !tooFew
            && reader.writer().minorVersion() != null
            && writer.minorVersion.values().stream()
                .anyMatch(version -> version > requireNonNull(reader.writer().minorVersion()));
    differences.expect(
        "fields",
        !grown,
        "a count of " + fields.size(),
        writer.fieldCount,
        count -> count == fields.size(),
        count -> count);
    List<Shape> shapes = writer.shapes();
    IntStream.range(0, Math.min(fields.size(), shapes.size()))
        .filter(i -> !takes(fields.get(i), shapes.get(i)))
        .limit(MOST_FIELDS_LISTED)
        .forEach(
            i ->
                differences.add(
                    "fields[" + i + "] (" + fields.get(i).name() + ")",
                    !shapes.get(i).isStatus(),
                    fields.get(i).typeText(),
                    shapes.get(i).isStatus() ? "only a StatusCode" : shapes.get(i)));
  }

  private static boolean takes(FieldMetaData field, Shape sent) {
    return sent.equals(Shape.UNKNOWN)
        || ((field.type() == BuiltInType.VARIANT || field.type() == BuiltInType.DATA_VALUE)
            && !field.isArray())
        || (field.type() == sent.type() && field.arrayDimensions().size() == sent.rank());
  }
}

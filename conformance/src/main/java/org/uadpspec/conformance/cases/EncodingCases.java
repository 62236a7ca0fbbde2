package org.uadpspec.conformance.cases;

import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_STATUS_IN_VARIANT;
import static org.uadpspec.spec.catalogue.Requirement.ENC_BOOL_NONZERO;
import static org.uadpspec.spec.catalogue.Requirement.ENC_NESTING;
import static org.uadpspec.spec.catalogue.Requirement.ENC_UNKNOWN_EXTOBJ;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_ID_ACCEPT;
import static org.uadpspec.spec.catalogue.Requirement.SUB_RAW_PADDING;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** A reader understands every legal way to encode a field. */
final class EncodingCases {
  private static final long BAD_SENSOR_FAILURE = 0x808c_0000L;
  private static final long UNCERTAIN = 0x4000_0000L;
  private static final int REQUIRED_NESTING = 100;

  private EncodingCases() {}

  @Case(SUB_RAW_PADDING)
  static void stepsOverThePaddingOfRawData(Subscriber reader) {
    Needs.encoding(reader, FieldEncoding.RAW_DATA);
    String reason =
        "needs a field with maxStringLength or arrayDimensions, and behind it one that a witness shows";
    List<FieldMetaData> fields = reader.reader().fields();
    int last = reader.testimony().fields().stream().mapToInt(i -> i).max().orElse(0);
    List<Integer> padded =
        IntStream.range(0, last).filter(i -> isPadded(fields.get(i))).boxed().toList();
    reader.require(!padded.isEmpty(), reason);
    for (int index : padded) {
      for (int length : List.of(1, 0)) {
        FieldMetaData field = fields.get(index);
        reader.delivers(
            keyFrame(
                    "whose field '"
                        + field.name()
                        + "' has the length "
                        + length
                        + " and is padded")
                .field(index, Samples.of(field, 1, length)));
      }
    }
  }

  private static boolean isPadded(FieldMetaData field) {
    return field.rawSize() > 0
        && (field.arrayDimensions().size() == 1 || (!field.isArray() && field.type().isText()));
  }

  @Case(DSM_ENCODING_MATCH_MASK)
  static void takesDataValuesWithAnyMembers(Subscriber reader) {
    reader.require(
        reader.reader().claims(Claim.DATA_VALUES),
        "needs accepts: ["
            + Claim.DATA_VALUES
            + "] in a reader, or dataSetFieldContentMask in a writer");
    for (int mask : List.of(0x01, 0x03, 0x0b, 0x1f)) {
      reader.delivers(
          keyFrame("of DataValues with " + MaskBit.names(FieldContent.values(), mask))
              .masks(reader.masks().withField(mask)));
    }
  }

  @Case(DSM_STATUS_IN_VARIANT)
  static void takesAStatusInPlaceOfAValue(Subscriber reader) {
    reader.require(Claim.STATUS_IN_VARIANT);
    Needs.encoding(reader, FieldEncoding.VARIANT);
    int index = otherField(reader, field -> true, "needs a second field, which no witness shows");
    Value uncertain =
        new Value.DataValue(
            0x03,
            Value.Variant.of(Samples.of(reader.reader().fields().get(index), 1)),
            UNCERTAIN,
            0,
            0,
            0,
            0);
    reader.delivers(
        keyFrame("with a Bad StatusCode in place of another field")
            .field(index, new Value.Scalar(BuiltInType.STATUS_CODE, BAD_SENSOR_FAILURE)));
    reader.delivers(
        keyFrame("with an Uncertain DataValue in place of another field").field(index, uncertain));
  }

  @Case(ENC_BOOL_NONZERO)
  static void readsAnyByteButZeroAsTrue(Subscriber reader) {
    reader.bench().expectGarbage();
    List<FieldMetaData> fields = reader.reader().fields();
    Optional<Integer> shown =
        reader.testimony().fields().stream()
            .filter(i -> fields.get(i).type() == BuiltInType.BOOLEAN && !fields.get(i).isArray())
            .findFirst();
    reader.require(shown.isPresent(), "needs a Boolean field that a witness shows");
    int index = shown.orElseThrow();
    for (int value : List.of(2, 0x80)) {
      reader.delivers(
          keyFrame("with the Boolean byte 0")
              .field(index, new Value.Scalar(BuiltInType.BOOLEAN, 0)));
      reader.delivers(
          keyFrame("with the Boolean byte " + value)
              .field(index, new Value.Scalar(BuiltInType.BOOLEAN, value)));
    }
  }

  @Case(ENC_VARIANT_ID_ACCEPT)
  static void readsAReservedVariantTypeAsByteString(Subscriber reader) {
    reader.bench().expectGarbage();
    int index = anyTypeField(reader);
    for (int id : List.of(26, 31)) {
      Value bytes = new Value.Text(BuiltInType.BYTE_STRING, Bytes.hex("010203"));
      reader.delivers(
          keyFrame("with a Variant of type " + id + " in another field")
              .field(index, new Value.Variant(id, bytes, null)));
    }
  }

  @Case(ENC_UNKNOWN_EXTOBJ)
  static void stepsOverAnUnknownExtensionObject(Subscriber reader) {
    Value unknown =
        new Value.ExtensionObject(Value.NodeId.numeric(1, 0xbad1d), 1, Bytes.hex("ffffff7f 0102"));
    reader.delivers(
        keyFrame("with an ExtensionObject of unknown type in another field")
            .field(anyTypeField(reader), unknown));
  }

  @Case(ENC_NESTING)
  static void followsAHundredLevels(Subscriber reader) {
    reader.delivers(
        keyFrame("with Variants nested " + REQUIRED_NESTING + " deep in another field")
            .field(anyTypeField(reader), nested(REQUIRED_NESTING)));
  }

  /** This many Variants, each but the innermost holding an array of one. */
  static Value nested(int levels) {
    Value.Variant value = Value.Variant.of(new Value.Scalar(BuiltInType.BYTE, 1));
    for (int level = 1; level < levels; level++) {
      value = Value.Variant.of(Value.Array.of(BuiltInType.VARIANT, List.of(value)));
    }
    return value;
  }

  private static int anyTypeField(Subscriber reader) {
    reader.require(
        reader.masks().encoding() != FieldEncoding.RAW_DATA,
        "needs Variant or DataValue fields, by the reader's dataSetFieldContentMask");
    return otherField(
        reader,
        field -> field.type() == BuiltInType.VARIANT && !field.isArray(),
        "needs a field of type Variant, which no witness shows");
  }

  private static int otherField(Subscriber reader, Predicate<FieldMetaData> suits, String reason) {
    List<FieldMetaData> fields = reader.reader().fields();
    return Needs.field(
        reader,
        field -> suits.test(field) && !reader.testimony().fields().contains(fields.indexOf(field)),
        reason);
  }
}

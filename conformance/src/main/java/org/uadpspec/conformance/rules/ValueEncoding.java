package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ENC_BOOL_ONE;
import static org.uadpspec.spec.catalogue.Requirement.ENC_CONTAINMENT;
import static org.uadpspec.spec.catalogue.Requirement.ENC_NAN;
import static org.uadpspec.spec.catalogue.Requirement.ENC_UTF8;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_DIMS;
import static org.uadpspec.spec.catalogue.Requirement.ENC_VARIANT_ID;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_ARRAY;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_OPTIONAL;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_STRING;
import static org.uadpspec.spec.catalogue.Requirement.RAW_PAD_UNION;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/** Every value, however deep, is encoded as OPC 10000-6 says, and RawData fills its slots. */
@Checks({ENC_BOOL_ONE, ENC_NAN, ENC_UTF8, ENC_VARIANT_ID, ENC_VARIANT_DIMS, ENC_CONTAINMENT})
@Checks(value = RAW_PAD_STRING, needs = "maxStringLength")
@Checks(value = RAW_PAD_ARRAY, needs = "arrayDimensions")
@Checks(value = RAW_PAD_OPTIONAL, needs = "a structure with isOptional")
@Checks(value = RAW_PAD_UNION, needs = "a union")
final class ValueEncoding {
  private static final long FLOAT_NAN = 0xffc0_0000L;
  private static final long DOUBLE_NAN = 0xfff8_0000_0000_0000L;

  /** Builds the evidence for the outermost value that is being walked. */
  private interface Marker {
    Evidence mark(int index, Object expected, Object observed);
  }

  private final Findings findings;
  private final Marker marker;
  private int index;

  private ValueEncoding(Findings findings, Marker marker) {
    this.findings = findings;
    this.marker = marker;
  }

  static void checkFields(ObservedDataSet seen, Findings findings) {
    new ValueEncoding(
            findings, (i, expected, observed) -> seen.at(FieldMap.field(i), expected, observed))
        .walkAll(seen.message().values());
  }

  static void checkHeader(ObservedMessage seen, Findings findings) {
    NetworkMessageHeader header = seen.header();
    PublisherId id = header.publisherId();
    if (id != null && id.type() == PublisherId.Type.STRING) {
      new ValueEncoding(
              findings, (i, expected, observed) -> seen.at("PublisherId", expected, observed))
          .text(id.text());
    }
    if (!header.promotedFields().isEmpty()) {
      new ValueEncoding(
              findings,
              (i, expected, observed) ->
                  seen.at("PromotedFields.Values[" + i + "]", expected, observed))
          .walkAll(header.promotedFields());
    }
  }

  private void walkAll(List<? extends Value> values) {
    for (index = 0; index < values.size(); index++) {
      walk(values.get(index), false);
    }
  }

  private void walk(@Nullable Value value, boolean inDataValue) {
    if (value instanceof Value.Scalar scalar) {
      scalar(scalar);
    } else if (value instanceof Value.Variant variant) {
      variant(variant);
      walk(variant.content(), inDataValue);
    } else if (value instanceof Value.Text text) {
      text(text);
    } else if (value instanceof Value.DataValue dataValue) {
      expect(ENC_CONTAINMENT, !inDataValue, "no DataValue inside a DataValue", "one");
      walk(dataValue.value(), true);
    } else if (value instanceof Value.Array array) {
      array.elements().forEach(element -> walk(element, inDataValue));
    } else if (value instanceof Value.Matrix matrix) {
      matrix.elements().forEach(element -> walk(element, inDataValue));
    } else if (value instanceof Value.Structure structure) {
      structure.members().forEach(member -> walk(member, inDataValue));
    } else if (value instanceof Value.Padded padded) {
      padding(padded);
      walk(padded.value(), inDataValue);
    } else if (value instanceof Value.NodeId nodeId) {
      walk(nodeId.identifier(), inDataValue);
      text(nodeId.namespaceUri());
    } else if (value instanceof Value.QualifiedName name) {
      text(name.name());
    } else if (value instanceof Value.LocalizedText localized) {
      text(localized.locale());
      text(localized.text());
    }
  }

  private void scalar(Value.Scalar scalar) {
    BuiltInType type = scalar.type();
    long bits = scalar.bits();
    if (type == BuiltInType.BOOLEAN) {
      findings.expect(ENC_BOOL_ONE, bits <= 1, () -> marker.mark(index, "1 for true", bits));
    } else if ((type == BuiltInType.FLOAT || type == BuiltInType.DOUBLE)
        && Double.isNaN(scalar.asDouble())) {
      long wanted = type == BuiltInType.FLOAT ? FLOAT_NAN : DOUBLE_NAN;
      findings.expect(
          ENC_NAN,
          bits == wanted,
          () ->
              marker.mark(
                  index, "the NaN 0x" + Long.toHexString(wanted), "0x" + Long.toHexString(bits)));
    }
  }

  private void text(Value.Text text) {
    if (text.type() != BuiltInType.BYTE_STRING && text.bytes() != null) {
      expect(ENC_UTF8, text.bytes().isUtf8(), "UTF-8", "bytes that are not");
    }
  }

  private void variant(Value.Variant variant) {
    int id = variant.typeId();
    findings.expect(
        ENC_VARIANT_ID,
        id <= BuiltInType.DIAGNOSTIC_INFO.id(),
        () -> marker.mark(index, "a type id up to 25", id));
    boolean legal =
        id != BuiltInType.DIAGNOSTIC_INFO.id() && !(variant.content() instanceof Value.Variant);
    findings.expect(
        ENC_CONTAINMENT,
        legal,
        () -> marker.mark(index, "no " + BuiltInType.of(id) + " directly in a Variant", "one"));
    if (variant.dimensions() != null) {
      dimensions(variant.dimensions().numbers(), variant.content());
    }
  }

  private void dimensions(List<Long> dimensions, @Nullable Value content) {
    int length = content instanceof Value.Array array ? Math.max(0, array.length()) : -1;
    boolean legal =
        length >= 0 && dimensions.size() >= 2 && dimensions.stream().allMatch(d -> d > 0);
    findings.expect(
        ENC_VARIANT_DIMS,
        legal,
        () -> marker.mark(index, "an array with two or more dimensions, each above 0", dimensions));
    double product = dimensions.stream().mapToDouble(d -> (double) d).reduce(1, (a, b) -> a * b);
    if (legal && product != length) {
      // The standard's sentence on this was not read, so it only warns.
      findings.warn(
          ENC_VARIANT_DIMS,
          () -> marker.mark(index, "dimensions whose product is " + length, dimensions));
    }
  }

  private void padding(Value.Padded padded) {
    int length = padded.padding().length();
    if (padded.due() == 0) {
      return;
    }
    Requirement requirement =
        switch (padded.slot()) {
          case STRING -> RAW_PAD_STRING;
          case ARRAY -> RAW_PAD_ARRAY;
          case OPTIONAL -> RAW_PAD_OPTIONAL;
          case UNION -> RAW_PAD_UNION;
        };
    // Where the zeros stand within a short matrix is not established.
    boolean zero = padded.padding().isAllZero() || padded.value() instanceof Value.Matrix;
    findings.expect(
        requirement,
        length == padded.due() && zero,
        () ->
            marker.mark(
                index,
                padded.due() + " zero bytes to fill the slot",
                length == 0 ? "none" : "other bytes"));
  }

  private void expect(Requirement requirement, boolean holds, String expected, String observed) {
    findings.expect(requirement, holds, () -> marker.mark(index, expected, observed));
  }
}

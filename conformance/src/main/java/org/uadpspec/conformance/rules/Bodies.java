package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DELTA_INDEX_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_INDEX_UNIQUE;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_NOT_EMPTY;
import static org.uadpspec.spec.catalogue.Requirement.HEARTBEAT_HEADER_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.HEARTBEAT_VERSION_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_NO_BODY;
import static org.uadpspec.spec.catalogue.Requirement.KEY_ALL_FIELDS;
import static org.uadpspec.spec.catalogue.Requirement.KEY_FIELD_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.KEY_RAW_NO_COUNT;
import static org.uadpspec.spec.catalogue.Requirement.RAW_TYPES;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** The body of a DataSetMessage suits its type and its metadata. */
@Checks({HEARTBEAT_VERSION_ZERO, DELTA_INDEX_UNIQUE, DELTA_NOT_EMPTY, KEEPALIVE_NO_BODY})
@Checks(
    value = {KEY_ALL_FIELDS, KEY_FIELD_TYPES, DELTA_INDEX_RANGE},
    needs = "fields")
@Checks(value = HEARTBEAT_HEADER_ONLY, needs = "fields: []")
final class Bodies implements Rule<ObservedDataSet> {
  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    if (!seen.header().valid()) {
      return;
    }
    DataSetMessage.Body body = seen.message().body();
    List<FieldMetaData> metaData = seen.metaData();
    if (body instanceof DataSetMessage.Fields fields) {
      if (metaData != null) {
        checkFields(seen, fields.values(), metaData, findings);
      }
    } else if (body instanceof DataSetMessage.Delta delta) {
      checkDelta(seen, delta.changes(), metaData, findings);
    } else if (seen.type() == DataSetMessageType.KEEP_ALIVE) {
      Bytes rest = seen.message().padding();
      findings.expect(
          KEEPALIVE_NO_BODY,
          rest.isAllZero() || seen.mayBePadded(),
          () -> seen.at("Padding", "the end of the message", rest.length() + " more bytes"));
    } else if (seen.isHeartbeat()) {
      checkHeartbeat(seen, findings);
    }
  }

  private static void checkFields(
      ObservedDataSet seen, List<Value> values, List<FieldMetaData> metaData, Findings findings) {
    findings.expect(
        KEY_ALL_FIELDS,
        values.size() == metaData.size(),
        () -> seen.at("FieldCount", metaData.size() + " fields", values.size()));
    if (seen.header().encoding() == FieldEncoding.RAW_DATA) {
      findings.pass(KEY_RAW_NO_COUNT);
      findings.pass(RAW_TYPES);
    } else if (values.size() == metaData.size()) {
      for (int i = 0; i < values.size(); i++) {
        checkType(seen, i, values.get(i), metaData.get(i), findings);
      }
    }
  }

  private static void checkDelta(
      ObservedDataSet seen,
      List<DataSetMessage.Change> changes,
      @Nullable List<FieldMetaData> metaData,
      Findings findings) {
    findings.expect(
        DELTA_NOT_EMPTY,
        !changes.isEmpty(),
        () -> seen.at("FieldCount", "no message", "a delta frame without fields"));
    BitSet indices = new BitSet();
    boolean unique = true;
    for (int i = 0; i < changes.size() && unique; i++) {
      int index = changes.get(i).fieldIndex();
      int position = i;
      Supplier<String> path = () -> FieldMap.field(position) + ".FieldIndex";
      unique = !indices.get(index);
      indices.set(index);
      findings.expect(
          DELTA_INDEX_UNIQUE,
          unique,
          () ->
              seen.at(
                  path.get(),
                  "each index once",
                  "index " + index + " again, with a FieldCount of " + changes.size()));
      if (metaData != null) {
        findings.expect(
            DELTA_INDEX_RANGE,
            index < metaData.size(),
            () -> seen.at(path.get(), "an index below " + metaData.size(), index));
        if (index < metaData.size() && seen.header().encoding() != FieldEncoding.RAW_DATA) {
          checkType(seen, i, changes.get(i).value(), metaData.get(index), findings);
        }
      }
    }
  }

  private static void checkHeartbeat(ObservedDataSet seen, Findings findings) {
    DataSetWriter writer = seen.writer();
    List<FieldMetaData> metaData = seen.metaData();
    if (metaData != null && !metaData.isEmpty()) {
      findings.fail(
          KEY_ALL_FIELDS,
          () -> seen.at("", metaData.size() + " fields", "a key frame without a body"));
      return;
    }
    DataSetMessageHeader header = seen.header();
    if (header.has(DataSetMessageHeader.MAJOR_VERSION | DataSetMessageHeader.MINOR_VERSION)) {
      findings.expect(
          HEARTBEAT_VERSION_ZERO,
          header.majorVersion() == 0 && header.minorVersion() == 0,
          () ->
              seen.at(
                  header.majorVersion() == 0 ? "MinorVersion" : "MajorVersion",
                  "0.0",
                  header.majorVersion() + "." + header.minorVersion()));
    }
    if (writer != null && metaData != null && !seen.mayBePadded()) {
      Bytes rest = seen.message().padding();
      findings.expect(
          HEARTBEAT_HEADER_ONLY,
          rest.isEmpty() || (writer.configuredSize() != 0 && rest.isAllZero()),
          () ->
              seen.at(
                  "Padding",
                  "the end of the message, without a FieldCount",
                  rest.length() + " more bytes"));
    }
  }

  private static void checkType(
      ObservedDataSet seen, int position, Value field, FieldMetaData metaData, Findings findings) {
    Value.Variant variant = innermost(field);
    Value content = variant.content();
    // A field without a value is null, and a Bad one may be its StatusCode.
    if (content == null
        || (content instanceof Value.Scalar status
            && status.type() == BuiltInType.STATUS_CODE
            && metaData.type() != BuiltInType.STATUS_CODE
            && status.bits() >>> 30 != 0)) {
      return;
    }
    findings.expect(
        KEY_FIELD_TYPES,
        suits(variant, content, metaData),
        () -> seen.at(FieldMap.field(position), describe(metaData), describe(variant, content)));
  }

  private static Value.Variant innermost(Value field) {
    Value.Variant variant =
        field instanceof Value.DataValue dataValue ? dataValue.value() : (Value.Variant) field;
    return variant.content() instanceof Value.DataValue inner ? inner.value() : variant;
  }

  private static boolean suits(Value.Variant variant, Value content, FieldMetaData metaData) {
    BuiltInType wanted = metaData.type();
    if (wanted == BuiltInType.VARIANT || wanted == BuiltInType.DATA_VALUE) {
      return true;
    }
    if (!(content instanceof Value.Array array)) {
      // A ByteString and an array of Byte stand in for each other.
      return metaData.isArray()
          ? wanted == BuiltInType.BYTE && content.type() == BuiltInType.BYTE_STRING
          : content.type() == wanted && !isTooLong(content, metaData);
    }
    if (!metaData.isArray() || array.type() != wanted) {
      return wanted == BuiltInType.BYTE_STRING
          && !metaData.isArray()
          && array.type() == BuiltInType.BYTE;
    }
    int rank = variant.dimensions() == null ? 1 : variant.dimensions().length();
    return array.length() <= 0
        || (rank == metaData.arrayDimensions().size()
            && (metaData.maxElements() == 0 || array.length() <= metaData.maxElements()));
  }

  private static boolean isTooLong(Value content, FieldMetaData metaData) {
    return content instanceof Value.Text text
        && metaData.maxStringLength() > 0
        && text.length() > metaData.maxStringLength();
  }

  private static String describe(FieldMetaData metaData) {
    String limit =
        metaData.maxStringLength() > 0
            ? " of at most " + metaData.maxStringLength() + " bytes"
            : "";
    return metaData.typeText() + limit + " for '" + metaData.name() + "'";
  }

  private static String describe(Value.Variant variant, Value content) {
    if (content instanceof Value.Array array) {
      return array.type()
          + (variant.dimensions() == null
              ? "[" + array.length() + "]"
              : variant.dimensions().numbers().toString());
    }
    return content.type()
        + (content instanceof Value.Text text ? " of " + text.length() + " bytes" : "");
  }
}

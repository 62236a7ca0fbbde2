package org.uadpspec.spec.codec;

import io.kaitai.struct.KaitaiStruct;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One run of the generated parser over a part of a message, or bytes taken as they are. The steps
 * of a message are kept, last first, so that its fields can be located when someone asks.
 *
 * @param struct null for plain bytes, which {@code name} then names
 * @param message the index of the DataSetMessage, or -1
 * @param field the index of the RawData field, or -1
 */
record Step(
    @Nullable Step previous,
    KaitaiStruct.@Nullable ReadOnly struct,
    String name,
    int from,
    int to,
    int message,
    int field) {

  String path() {
    StringJoiner path = new StringJoiner(".");
    if (message >= 0) {
      path.add(FieldMap.dataSetMessage(message));
    }
    if (field >= 0) {
      path.add(FieldMap.field(field));
    }
    return name.isEmpty() ? path.toString() : path.add(name).toString();
  }
}

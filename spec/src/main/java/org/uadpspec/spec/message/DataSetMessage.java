package org.uadpspec.spec.message;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * One DataSetMessage.
 *
 * @param dataSetWriterId from the PayloadHeader or, without one, from the configuration
 * @param statusBlock null if there is none
 * @param padding what stands between the body and the end of the message
 */
public record DataSetMessage(
    int dataSetWriterId,
    DataSetMessageHeader header,
    @Nullable List<ReaderStatus> statusBlock,
    Body body,
    Bytes padding) {

  /** What follows the header and the status block. */
  public sealed interface Body {}

  /** The body of a keep-alive or heartbeat. */
  public record Empty() implements Body {}

  /** All fields of a key frame or event: Variants, DataValues or RawData values. */
  public record Fields(List<Value> values) implements Body {}

  /** One changed field of a delta frame. */
  public record Change(int fieldIndex, Value value) {}

  /** The body of a delta frame. */
  public record Delta(List<Change> changes) implements Body {}

  /** The body of an action request or response; {@code fields} starts at the FieldCount. */
  public record Action(int targetId, int requestId, int state, Body fields) implements Body {}

  /** A body that cannot be read: RawData of unknown layout, of a reserved kind, or not valid. */
  public record Opaque(Bytes bytes) implements Body {}

  public static final Body EMPTY = new Empty();

  public static DataSetMessage of(int dataSetWriterId, DataSetMessageHeader header, Body body) {
    return new DataSetMessage(dataSetWriterId, header, null, body, Bytes.EMPTY);
  }

  /** The values that it carries, whatever its type. */
  public List<Value> values() {
    Body content = body instanceof Action action ? action.fields() : body;
    if (content instanceof Delta delta) {
      return delta.changes().stream().map(Change::value).toList();
    }
    return content instanceof Fields fields ? fields.values() : List.of();
  }

  /** The value that it carries for the field at {@code index} of the metadata, if any. */
  public @Nullable Value field(int index) {
    if (body instanceof Delta delta) {
      for (Change change : delta.changes()) {
        if (change.fieldIndex() == index) {
          return change.value();
        }
      }
      return null;
    }
    List<Value> values = values();
    return index < values.size() ? values.get(index) : null;
  }

  public DataSetMessage withDataSetWriterId(int id) {
    return new DataSetMessage(id, header, statusBlock, body, padding);
  }

  public DataSetMessage withHeader(UnaryOperator<DataSetMessageHeader> change) {
    return new DataSetMessage(dataSetWriterId, change.apply(header), statusBlock, body, padding);
  }

  public DataSetMessage withStatusBlock(List<ReaderStatus> entries) {
    int flag = DataSetMessageHeader.STATUS_BLOCK;
    return new DataSetMessage(dataSetWriterId, header.withBits(flag, flag), entries, body, padding);
  }

  public DataSetMessage withBody(Body changed) {
    return new DataSetMessage(dataSetWriterId, header, statusBlock, changed, padding);
  }

  public DataSetMessage withPadding(Bytes changed) {
    return new DataSetMessage(dataSetWriterId, header, statusBlock, body, changed);
  }
}

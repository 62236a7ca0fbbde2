package org.uadpspec.junit;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.value.Value;

/** One DataSetMessage of a {@link UadpMessage}. */
public final class UadpDataSetMessage {
  /** The kinds of DataSetMessage. */
  public enum Type {
    KEY_FRAME,
    DELTA_FRAME,
    EVENT,
    KEEP_ALIVE,
    ACTION_REQUEST,
    ACTION_RESPONSE,
    /** A code that the standard does not assign. */
    RESERVED
  }

  private final DataSetMessage content;

  UadpDataSetMessage(DataSetMessage content) {
    this.content = content;
  }

  /** Its writer, by the PayloadHeader or the profile; 0 if neither tells. */
  public int dataSetWriterId() {
    return content.dataSetWriterId();
  }

  /** Its kind. */
  public Type type() {
    return Type.valueOf(content.header().type().name());
  }

  /** Its valid bit. */
  public boolean isValid() {
    return content.header().valid();
  }

  /** Its DataSetMessageSequenceNumber. */
  public OptionalInt sequenceNumber() {
    return content.header().has(DataSetMessageHeader.SEQUENCE_NUMBER)
        ? OptionalInt.of(content.header().sequenceNumber())
        : OptionalInt.empty();
  }

  /**
   * The values that it carries, by field index, without any Variant or DataValue around them.
   *
   * <table>
   *   <caption>Java types of values</caption>
   *   <tr><td>Boolean, Float, Double, String<td>the class of that name
   *   <tr><td>integers, StatusCode<td>{@link Long}; a UInt64 is to be read as unsigned
   *   <tr><td>DateTime, Guid, ByteString<td>{@code Instant}, {@code UUID}, {@code byte[]}
   *   <tr><td>arrays, matrices, RawData structures<td>a {@link List} of the elements or members
   *   <tr><td>a null of any type<td>null
   *   <tr><td>all others<td>a {@link String}, as {@code uadpspec decode} shows them
   * </table>
   */
  public SortedMap<Integer, @Nullable Object> fields() {
    SortedMap<Integer, @Nullable Object> fields = new TreeMap<>();
    if (content.body() instanceof DataSetMessage.Delta delta) {
      delta.changes().forEach(one -> fields.put(one.fieldIndex(), Values.plain(one.value())));
    } else {
      for (Value value : content.values()) {
        fields.put(fields.size(), Values.plain(value));
      }
    }
    return Collections.unmodifiableSortedMap(fields);
  }

  /** Its writer, kind and fields, for people. */
  @Override
  public String toString() {
    return "writer " + dataSetWriterId() + " " + content.header().type() + " " + fields();
  }
}

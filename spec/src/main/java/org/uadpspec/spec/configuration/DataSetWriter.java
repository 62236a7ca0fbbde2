package org.uadpspec.spec.configuration;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.FieldEncoding;

/**
 * One DataSetWriter with the metadata of its DataSet.
 *
 * @param fields empty for a heartbeat
 * @param configuredSize 0 if the size is not fixed
 * @param dataSetOffset from the start of the NetworkMessage; 0 if not fixed
 * @param networkMessageNumber 0 if not fixed
 * @param monitored whether it speaks the monitoring extension
 */
public record DataSetWriter(
    int dataSetWriterId,
    @Nullable Integer keyFrameCount,
    @Nullable Integer dataSetMessageContentMask,
    @Nullable Integer dataSetFieldContentMask,
    @Nullable List<FieldMetaData> fields,
    int configuredSize,
    int dataSetOffset,
    int networkMessageNumber,
    @Nullable UUID dataSetClassId,
    @Nullable Long majorVersion,
    @Nullable Long minorVersion,
    boolean monitored) {

  public boolean isHeartbeat() {
    return fields != null && fields.isEmpty();
  }

  /** Whether it sends events, or data at no fixed rate. */
  public boolean isAcyclic() {
    return keyFrameCount != null && keyFrameCount == 0;
  }

  public @Nullable FieldEncoding encoding() {
    return dataSetFieldContentMask == null ? null : FieldContent.encoding(dataSetFieldContentMask);
  }

  /** This writer with no expectation of its DataSetMessage header or NetworkMessageNumber. */
  public DataSetWriter withAnyHeader() {
    return new DataSetWriter(
        dataSetWriterId,
        keyFrameCount,
        null,
        dataSetFieldContentMask,
        fields,
        configuredSize,
        dataSetOffset,
        0,
        dataSetClassId,
        majorVersion,
        minorVersion,
        monitored);
  }

  /** The position of the named field, or -1. */
  public int fieldIndex(String name) {
    for (int i = 0; fields != null && i < fields.size(); i++) {
      if (fields.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}

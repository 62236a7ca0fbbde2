package org.uadpspec.spec.message;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** What a NetworkMessage carries. */
public sealed interface Payload {
  Payload NONE = new Uncut(Bytes.EMPTY);

  /**
   * DataSetMessages. Their Sizes follow from them and are not kept.
   *
   * @param trailing what stands behind the last one
   */
  record DataSets(List<DataSetMessage> messages, Bytes trailing) implements Payload {}

  /** A part of one DataSetMessage or discovery announcement. */
  record Chunk(int messageSequenceNumber, long offset, long totalSize, Bytes data, Bytes trailing)
      implements Payload {}

  /**
   * A discovery probe, which v1.04 calls a request.
   *
   * @param dataSetWriterIds those asked about, for information types 2 and 3
   * @param rest what follows, such as the members of the other information types
   */
  record Probe(
      int probeType, int informationType, Value.@Nullable Array dataSetWriterIds, Bytes rest)
      implements Payload {
    public static final int META_DATA = 2;
    public static final int WRITER_CONFIGURATION = 3;

    public static Probe about(int informationType, List<Integer> dataSetWriterIds) {
      Value.Array ids = Value.Array.ofNumbers(BuiltInType.UINT16, dataSetWriterIds);
      return new Probe(1, informationType, ids, Bytes.EMPTY);
    }
  }

  /**
   * A discovery announcement, which v1.04 calls a response.
   *
   * @param body all that follows the sequence number; this is what is encoded
   * @param content what rules need to know of the body, for the types that they judge
   */
  record Announcement(int type, int sequenceNumber, Bytes body, @Nullable Announced content)
      implements Payload {}

  /** A payload that is encrypted with an unknown key, of a reserved type, or of unknown layout. */
  record Uncut(Bytes bytes) implements Payload {}
}

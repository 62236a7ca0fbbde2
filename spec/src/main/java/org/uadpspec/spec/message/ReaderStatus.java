package org.uadpspec.spec.message;

import org.jspecify.annotations.Nullable;

/**
 * One entry of the monitoring extension's status block: the state of the sender's reader of the
 * named writer. An id that is left out matches any.
 *
 * @param flags the ReaderHeader
 * @param opState as sent, so possibly no reader state
 */
public record ReaderStatus(
    int flags,
    @Nullable PublisherId publisherId,
    int writerGroupId,
    int dataSetWriterId,
    int opState) {
  public static final int PUBLISHER_ID = 0x01;
  public static final int WRITER_GROUP_ID = 0x02;
  public static final int DATA_SET_WRITER_ID = 0x04;
  public static final int PUBLISHER_ID_TYPE = 0x38;
  public static final int RESERVED = 0xc0;

  /** An entry that leaves out a null PublisherId and ids of 0. */
  public static ReaderStatus of(
      @Nullable PublisherId publisherId, int writerGroupId, int dataSetWriterId, int opState) {
    int flags =
        (publisherId == null ? 0 : PUBLISHER_ID | publisherId.type().code() << 3)
            | (writerGroupId == 0 ? 0 : WRITER_GROUP_ID)
            | (dataSetWriterId == 0 ? 0 : DATA_SET_WRITER_ID);
    return new ReaderStatus(flags, publisherId, writerGroupId, dataSetWriterId, opState);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Whether this entry speaks of the given writer. */
  public boolean isAbout(@Nullable PublisherId publisher, int group, int writer) {
    return (publisherId == null || publisherId.equals(publisher))
        && (!has(WRITER_GROUP_ID) || writerGroupId == group)
        && (!has(DATA_SET_WRITER_ID) || dataSetWriterId == writer);
  }
}

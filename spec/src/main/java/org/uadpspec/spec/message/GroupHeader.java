package org.uadpspec.spec.message;

/** The GroupHeader of a NetworkMessage. A member counts only if {@link #has} its flag. */
public record GroupHeader(
    int flags, int writerGroupId, long groupVersion, int networkMessageNumber, int sequenceNumber) {
  public static final int WRITER_GROUP_ID = 0x01;
  public static final int GROUP_VERSION = 0x02;
  public static final int NETWORK_MESSAGE_NUMBER = 0x04;
  public static final int SEQUENCE_NUMBER = 0x08;
  public static final int RESERVED = 0xf0;

  public static final GroupHeader EMPTY = new GroupHeader(0, 0, 0, 0, 0);

  /** Clears the members that the flags leave out, and cuts the others to their width. */
  public GroupHeader {
    writerGroupId = (flags & WRITER_GROUP_ID) == 0 ? 0 : writerGroupId & 0xffff;
    groupVersion = (flags & GROUP_VERSION) == 0 ? 0 : groupVersion & 0xffff_ffffL;
    networkMessageNumber =
        (flags & NETWORK_MESSAGE_NUMBER) == 0 ? 0 : networkMessageNumber & 0xffff;
    sequenceNumber = (flags & SEQUENCE_NUMBER) == 0 ? 0 : sequenceNumber & 0xffff;
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public GroupHeader withFlags(int changed) {
    return new GroupHeader(
        changed, writerGroupId, groupVersion, networkMessageNumber, sequenceNumber);
  }

  public GroupHeader withWriterGroupId(int id) {
    return new GroupHeader(
        flags | WRITER_GROUP_ID, id, groupVersion, networkMessageNumber, sequenceNumber);
  }

  public GroupHeader withGroupVersion(long version) {
    return new GroupHeader(
        flags | GROUP_VERSION, writerGroupId, version, networkMessageNumber, sequenceNumber);
  }

  public GroupHeader withNetworkMessageNumber(int number) {
    return new GroupHeader(
        flags | NETWORK_MESSAGE_NUMBER, writerGroupId, groupVersion, number, sequenceNumber);
  }

  public GroupHeader withSequenceNumber(int number) {
    return new GroupHeader(
        flags | SEQUENCE_NUMBER, writerGroupId, groupVersion, networkMessageNumber, number);
  }
}

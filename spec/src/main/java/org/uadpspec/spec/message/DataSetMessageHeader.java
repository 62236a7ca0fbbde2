package org.uadpspec.spec.message;

/**
 * The header of a DataSetMessage. A member counts only if {@link #has} its flag.
 *
 * @param flags DataSetFlags1 in the low byte and DataSetFlags2 above it
 * @param status the upper half of a StatusCode
 */
public record DataSetMessageHeader(
    int flags,
    int sequenceNumber,
    long timestamp,
    int picoSeconds,
    int status,
    long majorVersion,
    long minorVersion) {
  public static final int VALID = 0x01;
  public static final int FIELD_ENCODING = 0x06;
  public static final int SEQUENCE_NUMBER = 0x08;
  public static final int STATUS = 0x10;
  public static final int MAJOR_VERSION = 0x20;
  public static final int MINOR_VERSION = 0x40;
  public static final int FLAGS2 = 0x80;
  public static final int MESSAGE_TYPE = 0x0f << 8;
  public static final int TIMESTAMP = 0x10 << 8;
  public static final int PICO_SECONDS = 0x20 << 8;

  /** Reserved in the standard; the monitoring extension announces its status block with it. */
  public static final int STATUS_BLOCK = 0x40 << 8;

  public static final int RESERVED = 0x80 << 8;

  /** The flags that announce header members, which a content mask decides. */
  public static final int MEMBERS =
      SEQUENCE_NUMBER | STATUS | MAJOR_VERSION | MINOR_VERSION | TIMESTAMP | PICO_SECONDS;

  /** Clears the members that the flags leave out, and cuts the others to their width. */
  public DataSetMessageHeader {
    sequenceNumber = (flags & SEQUENCE_NUMBER) == 0 ? 0 : sequenceNumber & 0xffff;
    timestamp = (flags & TIMESTAMP) == 0 ? 0 : timestamp;
    picoSeconds = (flags & PICO_SECONDS) == 0 ? 0 : picoSeconds & 0xffff;
    status = (flags & STATUS) == 0 ? 0 : status & 0xffff;
    majorVersion = (flags & MAJOR_VERSION) == 0 ? 0 : majorVersion & 0xffff_ffffL;
    minorVersion = (flags & MINOR_VERSION) == 0 ? 0 : minorVersion & 0xffff_ffffL;
  }

  public static DataSetMessageHeader of(int flags) {
    return new DataSetMessageHeader(flags, 0, 0, 0, 0, 0, 0);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public boolean valid() {
    return has(VALID);
  }

  public FieldEncoding encoding() {
    return FieldEncoding.of((flags & FIELD_ENCODING) >> 1);
  }

  public int typeCode() {
    return (flags & MESSAGE_TYPE) >> 8;
  }

  public DataSetMessageType type() {
    return DataSetMessageType.of(typeCode());
  }

  /** Takes these flags as they are, legal or not. */
  public DataSetMessageHeader withFlags(int changed) {
    return new DataSetMessageHeader(
        changed, sequenceNumber, timestamp, picoSeconds, status, majorVersion, minorVersion);
  }

  /** Sets the bits under {@code mask}, and sends DataSetFlags2 just if it is then needed. */
  public DataSetMessageHeader withBits(int mask, int bits) {
    return withFlags(flagsWith(mask, bits));
  }

  public DataSetMessageHeader withValid(boolean valid) {
    return withBits(VALID, valid ? VALID : 0);
  }

  public DataSetMessageHeader withEncoding(FieldEncoding encoding) {
    return withBits(FIELD_ENCODING, encoding.code() << 1);
  }

  public DataSetMessageHeader withType(DataSetMessageType type) {
    return withBits(MESSAGE_TYPE, type.code() << 8);
  }

  public DataSetMessageHeader withSequenceNumber(int number) {
    return new DataSetMessageHeader(
        plus(SEQUENCE_NUMBER), number, timestamp, picoSeconds, status, majorVersion, minorVersion);
  }

  public DataSetMessageHeader withTimestamp(long ticks) {
    return new DataSetMessageHeader(
        plus(TIMESTAMP), sequenceNumber, ticks, picoSeconds, status, majorVersion, minorVersion);
  }

  public DataSetMessageHeader withPicoSeconds(int changed) {
    return new DataSetMessageHeader(
        plus(PICO_SECONDS), sequenceNumber, timestamp, changed, status, majorVersion, minorVersion);
  }

  public DataSetMessageHeader withStatus(int changed) {
    return new DataSetMessageHeader(
        plus(STATUS), sequenceNumber, timestamp, picoSeconds, changed, majorVersion, minorVersion);
  }

  public DataSetMessageHeader withMajorVersion(long version) {
    return new DataSetMessageHeader(
        plus(MAJOR_VERSION), sequenceNumber, timestamp, picoSeconds, status, version, minorVersion);
  }

  public DataSetMessageHeader withMinorVersion(long version) {
    return new DataSetMessageHeader(
        plus(MINOR_VERSION), sequenceNumber, timestamp, picoSeconds, status, majorVersion, version);
  }

  private int plus(int flag) {
    return flagsWith(flag, flag);
  }

  private int flagsWith(int mask, int bits) {
    int changed = ((flags & ~mask) | bits) & ~FLAGS2;
    return changed >> 8 != 0 ? changed | FLAGS2 : changed;
  }
}

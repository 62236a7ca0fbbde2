package org.uadpspec.spec.message;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.Value;

/**
 * What stands before the payload of a NetworkMessage. The flags decide what is encoded.
 *
 * @param flags the first byte, ExtendedFlags1 and ExtendedFlags2, from the lowest byte up
 * @param dataSetWriterIds those of the PayloadHeader; a chunk has exactly one
 */
public record NetworkMessageHeader(
    int flags,
    @Nullable PublisherId publisherId,
    @Nullable UUID dataSetClassId,
    GroupHeader group,
    List<Integer> dataSetWriterIds,
    long timestamp,
    int picoSeconds,
    List<Value.Variant> promotedFields,
    SecurityHeader security) {
  public static final int VERSION = 0x0f;
  public static final int PUBLISHER_ID = 0x10;
  public static final int GROUP_HEADER = 0x20;
  public static final int PAYLOAD_HEADER = 0x40;
  public static final int EXTENDED_FLAGS1 = 0x80;
  public static final int PUBLISHER_ID_TYPE = 0x07 << 8;
  public static final int DATA_SET_CLASS_ID = 0x08 << 8;
  public static final int SECURITY = 0x10 << 8;
  public static final int TIMESTAMP = 0x20 << 8;
  public static final int PICO_SECONDS = 0x40 << 8;
  public static final int EXTENDED_FLAGS2 = 0x80 << 8;
  public static final int CHUNK = 0x01 << 16;
  public static final int PROMOTED_FIELDS = 0x02 << 16;
  public static final int MESSAGE_TYPE = 0x1c << 16;
  public static final int ACTION_HEADER = 0x20 << 16;
  public static final int RESERVED = 0xc0 << 16;

  /** Version 1 and nothing else. */
  public static final NetworkMessageHeader MINIMAL =
      new NetworkMessageHeader(
          1, null, null, GroupHeader.EMPTY, List.of(), 0, 0, List.of(), SecurityHeader.NONE);

  /** What a NetworkMessage carries. */
  public enum Type {
    DATA,
    PROBE,
    ANNOUNCEMENT,
    RESERVED
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public int version() {
    return flags & VERSION;
  }

  public int typeCode() {
    return (flags & MESSAGE_TYPE) >> 18;
  }

  public Type type() {
    return switch (typeCode()) {
      case 0 -> Type.DATA;
      case 1 -> Type.PROBE;
      case 2 -> Type.ANNOUNCEMENT;
      default -> Type.RESERVED;
    };
  }

  /** Takes these flags as they are, legal or not. */
  public NetworkMessageHeader withFlags(int changed) {
    return new NetworkMessageHeader(
        changed,
        publisherId,
        dataSetClassId,
        group,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        promotedFields,
        security);
  }

  /** Sets the bits under {@code mask}, and sends just the flag bytes that are then needed. */
  public NetworkMessageHeader withBits(int mask, int bits) {
    return withFlags(flagsWith(mask, bits));
  }

  public NetworkMessageHeader without(int flag) {
    return withBits(flag == PUBLISHER_ID ? flag | PUBLISHER_ID_TYPE : flag, 0);
  }

  public NetworkMessageHeader withTypeCode(int code) {
    return withBits(MESSAGE_TYPE, code << 18);
  }

  public NetworkMessageHeader withPublisherId(PublisherId id) {
    int changed = flagsWith(PUBLISHER_ID | PUBLISHER_ID_TYPE, PUBLISHER_ID | id.type().code() << 8);
    return new NetworkMessageHeader(
        changed,
        id,
        dataSetClassId,
        group,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withDataSetClassId(UUID id) {
    return new NetworkMessageHeader(
        plus(DATA_SET_CLASS_ID),
        publisherId,
        id,
        group,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withGroup(GroupHeader changed) {
    return new NetworkMessageHeader(
        plus(GROUP_HEADER),
        publisherId,
        dataSetClassId,
        changed,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withDataSetWriterIds(List<Integer> ids) {
    return new NetworkMessageHeader(
        plus(PAYLOAD_HEADER),
        publisherId,
        dataSetClassId,
        group,
        ids,
        timestamp,
        picoSeconds,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withTimestamp(long ticks) {
    return new NetworkMessageHeader(
        plus(TIMESTAMP),
        publisherId,
        dataSetClassId,
        group,
        dataSetWriterIds,
        ticks,
        picoSeconds,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withPicoSeconds(int changed) {
    return new NetworkMessageHeader(
        plus(PICO_SECONDS),
        publisherId,
        dataSetClassId,
        group,
        dataSetWriterIds,
        timestamp,
        changed,
        promotedFields,
        security);
  }

  public NetworkMessageHeader withPromotedFields(List<Value.Variant> fields) {
    return new NetworkMessageHeader(
        plus(PROMOTED_FIELDS),
        publisherId,
        dataSetClassId,
        group,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        fields,
        security);
  }

  public NetworkMessageHeader withSecurity(SecurityHeader changed) {
    return new NetworkMessageHeader(
        plus(SECURITY),
        publisherId,
        dataSetClassId,
        group,
        dataSetWriterIds,
        timestamp,
        picoSeconds,
        promotedFields,
        changed);
  }

  private int plus(int flag) {
    return flagsWith(flag, flag);
  }

  private int flagsWith(int mask, int bits) {
    int changed = ((flags & ~mask) | bits) & ~(EXTENDED_FLAGS1 | EXTENDED_FLAGS2);
    if (changed >> 16 != 0) {
      changed |= EXTENDED_FLAGS2;
    }
    return changed >> 8 != 0 ? changed | EXTENDED_FLAGS1 : changed;
  }
}

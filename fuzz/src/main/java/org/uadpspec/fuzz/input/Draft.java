package org.uadpspec.fuzz.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/**
 * A message that lacks only what depends on the moment of sending: its numbers and its seal. So the
 * same draft gets past a reader's window in a campaign, and again after a restart.
 *
 * @param reader the index of the reader that it is for
 * @param stamps where its sequence numbers stand. They count from the sender's next number, and its
 *     SecurityTokenId counts from the current key's
 * @param advance how many sequence numbers it uses up
 * @param damage what happens to it after sealing
 * @param edit the field that was changed, a space and how, in words that like edits share; may be
 *     empty
 */
public record Draft(
    int reader,
    Bytes clear,
    List<Integer> stamps,
    int advance,
    Seal seal,
    @Nullable Damage damage,
    String edit) {

  /** The key and nonce that a secured message gets. */
  public enum Seal {
    USUAL,
    /** The sender goes on to its next key, if it has one. */
    NEXT_KEY,
    PREVIOUS_KEY,
    REPLAYED_NONCE,
    /** The highest number that a nonce can hold. */
    LAST_NONCE
  }

  /**
   * A change to the sealed bytes.
   *
   * @param fromEnd counted from the last byte, which is 1
   * @param flip the bits to flip there; with none, the message is cut there
   */
  public record Damage(int fromEnd, int flip) {
    public byte[] apply(byte[] wire) {
      int at = Math.max(0, wire.length - fromEnd);
      byte[] damaged = Arrays.copyOf(wire, flip == 0 ? at : wire.length);
      if (at < damaged.length) {
        damaged[at] = (byte) (damaged[at] ^ flip);
      }
      return damaged;
    }
  }

  /** The encoder shows where the numbers stand: they are what changes when they are changed. */
  public static Draft of(int reader, NetworkMessage message) {
    Bytes clear = Encoder.cleartext(message).bytes();
    Bytes other = Encoder.cleartext(withNumbersInverted(message)).bytes();
    List<Integer> stamps = new ArrayList<>(2);
    int at = 0;
    while (at < clear.length()) {
      if (clear.at(at) != other.at(at)) {
        stamps.add(at++);
      }
      at++;
    }
    return new Draft(reader, clear, stamps, 1, Seal.USUAL, null, "");
  }

  private static NetworkMessage withNumbersInverted(NetworkMessage message) {
    NetworkMessageHeader header = message.header();
    GroupHeader group = header.group();
    if (header.has(NetworkMessageHeader.GROUP_HEADER) && group.has(GroupHeader.SEQUENCE_NUMBER)) {
      header = header.withGroup(group.withSequenceNumber(~group.sequenceNumber()));
    }
    Payload payload = message.payload();
    if (payload instanceof Payload.DataSets sets) {
      payload =
          new Payload.DataSets(
              sets.messages().stream().map(Draft::inverted).toList(), sets.trailing());
    } else if (payload instanceof Payload.Chunk chunk) {
      payload =
          new Payload.Chunk(
              ~chunk.messageSequenceNumber(),
              chunk.offset(),
              chunk.totalSize(),
              inverted(chunk),
              chunk.trailing());
    } else if (payload instanceof Payload.Announcement told) {
      payload =
          new Payload.Announcement(
              told.type(), ~told.sequenceNumber(), told.body(), told.content());
    }
    return new NetworkMessage(header, message.action(), payload, message.securityFooter());
  }

  private static DataSetMessage inverted(DataSetMessage message) {
    DataSetMessageHeader h = message.header();
    return message.withHeader(
        same ->
            new DataSetMessageHeader(
                h.flags(),
                ~h.sequenceNumber(),
                h.timestamp(),
                h.picoSeconds(),
                h.status(),
                h.majorVersion(),
                h.minorVersion()));
  }

  /** A first chunk holds the header of its DataSetMessage, whose number follows the flags. */
  private static Bytes inverted(Payload.Chunk chunk) {
    byte[] data = chunk.data().toArray();
    if (chunk.offset() == 0
        && data.length > 0
        && (data[0] & DataSetMessageHeader.SEQUENCE_NUMBER) != 0) {
      int at = Encoder.size(DataSetMessageHeader.of(data[0] & DataSetMessageHeader.FLAGS2));
      if (at + 2 <= data.length) {
        write(data, at, 2, ~read(data, at, 2));
      }
    }
    return Bytes.of(data);
  }

  /** The unsigned little-endian number at this place. */
  public static long read(byte[] bytes, int offset, int width) {
    long number = 0;
    for (int i = 0; i < width; i++) {
      number |= (bytes[offset + i] & 0xffL) << (8 * i);
    }
    return number;
  }

  /** Writes a little-endian number. */
  public static void write(byte[] bytes, int offset, int width, long number) {
    for (int i = 0; i < width; i++) {
      bytes[offset + i] = (byte) (number >> (8 * i));
    }
  }

  public int length() {
    return clear.length();
  }

  /** The number that a field of at most eight bytes holds. */
  public long number(Field field) {
    return read(clear.toArray(), field.offset(), field.length());
  }

  public Draft withNumber(Field field, long number) {
    byte[] bytes = new byte[field.length()];
    write(bytes, 0, bytes.length, number);
    return replace(field.offset(), field.end(), bytes);
  }

  /** Other bytes in place of a range. A sequence number in it is then sent as it stands. */
  public Draft replace(int from, int to, byte[] bytes) {
    byte[] old = clear.toArray();
    int growth = bytes.length - (to - from);
    byte[] changed = Arrays.copyOf(old, old.length + growth);
    System.arraycopy(bytes, 0, changed, from, bytes.length);
    System.arraycopy(old, to, changed, to + growth, old.length - to);
    List<Integer> kept = new ArrayList<>(stamps.size());
    for (int stamp : stamps) {
      if (stamp + 2 <= from || stamp >= to) {
        kept.add(stamp >= to ? stamp + growth : stamp);
      }
    }
    return new Draft(reader, Bytes.of(changed), kept, advance, seal, damage, edit);
  }

  public Draft without(int from, int to) {
    return replace(from, to, new byte[0]);
  }

  public Draft cut(int length) {
    return without(Math.min(length, length()), length());
  }

  /** Numbered this far from the sender's next number, which stays as it is. */
  public Draft shifted(int distance) {
    return new Draft(reader, Bytes.of(numbered(distance)), stamps, 0, seal, damage, edit);
  }

  /** With this very number, whatever the sender has come to. */
  public Draft absolute(int number) {
    return new Draft(reader, Bytes.of(numbered(number)), List.of(), 0, seal, damage, edit);
  }

  /** Its bytes when {@code next} is the sender's next number. */
  public byte[] numbered(int next) {
    byte[] bytes = clear.toArray();
    for (int stamp : stamps) {
      write(bytes, stamp, 2, read(bytes, stamp, 2) + next);
    }
    return bytes;
  }

  public Draft advancing(int count) {
    return new Draft(reader, clear, stamps, count, seal, damage, edit);
  }

  public Draft sealed(Seal changed) {
    return new Draft(reader, clear, stamps, advance, changed, damage, edit);
  }

  public Draft damaged(@Nullable Damage changed) {
    return new Draft(reader, clear, stamps, advance, seal, changed, edit);
  }

  public Draft named(String changed) {
    return new Draft(reader, clear, stamps, advance, seal, damage, changed);
  }
}

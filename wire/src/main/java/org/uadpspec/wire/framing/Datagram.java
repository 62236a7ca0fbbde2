package org.uadpspec.wire.framing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.Frame;

/**
 * The payload of one UDP datagram or one Ethernet frame, with what is known of its journey.
 *
 * @param frame the number of the captured frame that completed it, or 0 outside a capture
 * @param time nanoseconds since the Unix epoch, or {@link #NO_TIME}
 * @param payload exactly the bytes that were captured; nobody may change them
 * @param missingBytes how many more the sender sent, which the capture's snap length cut off
 * @param vlan the innermost tag
 * @param frameLength of the Ethernet frame on the wire, with tags and without FCS; of the longest
 *     where there were fragments; 0 if unknown
 * @param mayBePadded whether it is the raw payload of a minimum-size Ethernet frame, so that its
 *     last bytes may be padding
 * @param ipIdentification -1 if there is none. A copy of a packet has the same value and a repeat
 *     mostly another, but a sender that never fragments may put the same one in every packet
 * @param lengthField whether its Ethernet frame has a length where the EtherType belongs
 */
@SuppressWarnings("ArrayRecordComponent") // Millions a second pass, too many to copy or wrap.
public record Datagram(
    long frame,
    long time,
    Address source,
    Address destination,
    byte[] payload,
    int missingBytes,
    @Nullable Vlan vlan,
    int frameLength,
    boolean mayBePadded,
    int ipIdentification,
    boolean lengthField) {

  /** The time of a datagram whose capture records none. */
  public static final long NO_TIME = Frame.NO_TIME;

  /** The EtherType of OPC UA PubSub. */
  public static final int ETHER_TYPE = 0xB62C;

  /** A whole, untagged datagram of which nothing more is known. */
  public static Datagram of(long time, Address source, Address destination, byte[] payload) {
    return new Datagram(0, time, source, destination, payload, 0, null, 0, false, -1, false);
  }

  /** What a receiver sees of a raw Ethernet payload: it is padded to fill a minimum-size frame. */
  public static Datagram ofEthernet(
      long time, Address.Mac source, Address.Mac destination, @Nullable Vlan vlan, byte[] payload) {
    int header = Headers.ETHERNET_LENGTH + (vlan == null ? 0 : Headers.TAG_LENGTH);
    int length = Math.max(Headers.MIN_FRAME_LENGTH, header + payload.length);
    byte[] padded = Arrays.copyOf(payload, length - header);
    boolean mayBePadded = isMinimumSize(length);
    return new Datagram(
        0, time, source, destination, padded, 0, vlan, length, mayBePadded, -1, false);
  }

  /**
   * Whether a frame may have been padded. A sender pads to 60 bytes, and up to two tags of four
   * bytes may be added or stripped after that.
   */
  static boolean isMinimumSize(int frameLength) {
    return frameLength % 4 == 0 && frameLength >= 52 && frameLength <= 68;
  }

  public boolean hasTime() {
    return time != NO_TIME;
  }

  public Datagram withFrame(long number) {
    return with(number, time, lengthField);
  }

  public Datagram withTime(long nanos) {
    return with(frame, nanos, lengthField);
  }

  /** The same in an IEEE 802.3 frame; no change for UDP. */
  public Datagram withLengthField() {
    return with(frame, time, destination instanceof Address.Mac);
  }

  private Datagram with(long number, long nanos, boolean hasLength) {
    return new Datagram(
        number,
        nanos,
        source,
        destination,
        payload,
        missingBytes,
        vlan,
        frameLength,
        mayBePadded,
        ipIdentification,
        hasLength);
  }

  @Override
  public String toString() {
    return "frame "
        + frame
        + ": "
        + source
        + " > "
        + destination
        + ", "
        + payload.length
        + " bytes";
  }
}

package org.uadpspec.conformance.netload.frames;

import java.util.zip.CRC32;
import org.uadpspec.wire.framing.Address;

/** The frames of other industrial protocols, none of which commands anything. */
final class PlantFrames {
  private static final int PROFINET = 0x8892;
  private static final Address.Mac LINK_LOCAL = new Address.Mac(0x0180_c200_000eL);

  private PlantFrames() {}

  private static byte[] frame(Address.Mac to, int etherType, Octets payload) {
    return Layers.ethernet(to, Site.STRANGER, etherType, payload);
  }

  /** RT class 1: a frame id, the data, a cycle counter and the data status. */
  static byte[] profinetCyclic(Site site, int size) {
    return frame(
        site.device(),
        PROFINET,
        Octets.of("8000").zeros(Math.min(1440, size - 20)).hex("0020 35 00"));
  }

  /** The acknowledgement of a low-priority alarm. */
  static byte[] profinetAlarm(Site site) {
    return frame(site.device(), PROFINET, Octets.of("fe01 7ffe 7ffe 13 01 ffff fffe 0000"));
  }

  /** An Identify request for a station name that nobody has. */
  static byte[] dcp() {
    return frame(
        new Address.Mac(0x010e_cf00_0000L),
        PROFINET,
        Octets.of("fefe 05 00 55414450 0001 000c 02 02 0008").text("uadpspec"));
  }

  /** A DelayReq. */
  static byte[] ptcp() {
    return frame(
        LINK_LOCAL,
        PROFINET,
        Octets.of("ff40").zeros(12).hex("0001 0000 00000000 0c06").mac(Site.STRANGER).u16(0));
  }

  /** An MRP_Test of a ring domain of its own. */
  static byte[] mrp() {
    return frame(
        new Address.Mac(0x0115_4e00_0001L),
        0x88e3,
        Octets.of("0001 0212 f000")
            .mac(Site.STRANGER)
            .hex("0000 0001 0000 00000001 0112 0001")
            .text("uadpspec-netload")
            .u16(0));
  }

  /** One NOP datagram. */
  static byte[] etherCat(int size) {
    int data = size - 28;
    return frame(
        Address.Mac.BROADCAST,
        0x88a4,
        new Octets().littleU16(0x1000 | (data + 12)).zeros(6).littleU16(data).zeros(data + 4));
  }

  /** The PollResponse of node 239. */
  static byte[] powerlink(int size) {
    int data = size - 24;
    return frame(
        new Address.Mac(0x0111_1e00_0002L),
        0x88ab,
        Octets.of("04 ff ef fd 00 00 00 00").littleU16(data).zeros(data));
  }

  /** MDT0 of communication phase 0, with the CRC over its Ethernet header, type and phase. */
  static byte[] sercos() {
    CRC32 crc = new CRC32();
    crc.update(
        new Octets().mac(Address.Mac.BROADCAST).mac(Site.STRANGER).hex("88cd 00 00").toArray());
    return frame(
        Address.Mac.BROADCAST,
        0x88cd,
        Octets.of("00 00").u32(Integer.reverseBytes((int) crc.getValue())).zeros(40));
  }

  /** A two-step Sync in domain 127, whose Follow_Up never comes, so that it sets no clock. */
  static byte[] gptp() {
    return frame(
        LINK_LOCAL,
        0x88f7,
        Octets.of("10 02 002c 7f 00 0200")
            .zeros(12)
            .hex("025541fffe445001 0001 0001 00 fd")
            .zeros(10));
  }
}

package org.uadpspec.conformance.netload.frames;

/** SNMPv1 requests of a community that no device has, for an object that none has. */
final class Snmp {
  static final int PORT = 161;
  static final int GET = 0xa0;
  static final int SET = 0xa3;

  private Snmp() {}

  /** A request whose one value is a string of this length, or with 0 null. */
  static byte[] request(int type, int valueLength) {
    // 1.3.6.1.4.1.32473.1.0 lies under the enterprise number for examples.
    byte[] binding =
        tagged(
            0x30,
            Octets.of("060a 2b06010401 81fd59 0100")
                .bytes(tagged(valueLength == 0 ? 5 : 4, new Octets().zeros(valueLength))));
    byte[] pdu =
        tagged(
            type,
            Octets.of("020101 020100 020100").bytes(tagged(0x30, new Octets().bytes(binding))));
    return tagged(0x30, Octets.of("020100 0408").text("uadpspec").bytes(pdu));
  }

  private static byte[] tagged(int tag, Octets content) {
    Octets out = new Octets().u8(tag);
    return (content.size() < 0x80 ? out.u8(content.size()) : out.u8(0x82).u16(content.size()))
        .bytes(content.toArray())
        .toArray();
  }
}

package org.uadpspec.wire.framing;

/** An IEEE 802.1Q tag: the VLAN id (0 for a tag that only carries a priority) and the PCP. */
public record Vlan(int id, int priority) {
  public Vlan {
    if (id < 0 || id > 4095) {
      throw new IllegalArgumentException("VLAN id " + id + " is not between 0 and 4095");
    }
    if (priority < 0 || priority > 7) {
      throw new IllegalArgumentException("VLAN priority " + priority + " is not between 0 and 7");
    }
  }

  static Vlan ofTagControl(int bits) {
    return new Vlan(bits & 0xfff, bits >> 13);
  }

  int tagControl() {
    return (priority << 13) | id;
  }
}

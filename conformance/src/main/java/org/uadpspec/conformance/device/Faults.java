package org.uadpspec.conformance.device;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.link.NetworkUrl;

/** The faults that one device has been given. */
public final class Faults {
  public static final Faults NONE = of(List.of());

  private final Set<Fault> chosen = EnumSet.noneOf(Fault.class);

  private Faults() {}

  public static Faults of(Collection<Fault> faults) {
    Faults set = new Faults();
    set.chosen.addAll(faults);
    return set;
  }

  boolean has(Fault fault) {
    return chosen.contains(fault);
  }

  boolean isEmpty() {
    return chosen.isEmpty();
  }

  Sealing sealing() {
    if (has(Fault.COUNTER_FROM_ZERO)) {
      return Sealing.COUNTER_FROM_ZERO;
    }
    if (has(Fault.SHORT_SIGNING_KEY)) {
      return Sealing.SHORT_SIGNING_KEY;
    }
    return has(Fault.PARTLY_ENCRYPTED) ? Sealing.PARTLY_ENCRYPTED : Sealing.STANDARD;
  }

  /** Where a device with these faults sends when its profile says {@code url}. */
  public @Nullable NetworkUrl destination(@Nullable NetworkUrl url) {
    if (has(Fault.VLAN_BITS_MISPLACED)
        && url instanceof NetworkUrl.Ethernet ethernet
        && ethernet.vlan() != null) {
      int tag = ethernet.vlan().id() << 4 | ethernet.vlan().priority();
      return new NetworkUrl.Ethernet(
          ethernet.mac(), new Vlan(Math.min(tag & 0xfff, 4094), tag >> 13));
    }
    return url;
  }
}

package org.uadpspec.conformance.profile;

import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * Where a device sends and listens.
 *
 * @param portImplied whether {@code publishes} is a UDP address that names no port
 */
public record Transport(
    @Nullable NetworkUrl publishes,
    @Nullable NetworkUrl subscribes,
    @Nullable String interfaceName,
    boolean portImplied) {
  public static final Transport NONE = new Transport(null, null, null, false);

  /** Refuses a profile that names no address, since there is no default one. */
  public void requireAddress() {
    if (publishes == null && subscribes == null) {
      throw new ProfileException(
          "the profile needs transport.publishes or transport.subscribes; there is no default address");
    }
  }

  /** The address that stands for the device in a report. */
  public String address() {
    return String.valueOf(publishes == null ? subscribes : publishes);
  }
}

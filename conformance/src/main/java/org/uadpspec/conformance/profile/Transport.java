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
}

/** Ethernet, IP and UDP: from captured frames to datagrams, and back. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.wire.framing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Ethernet, IP and UDP: from captured frames to datagrams, and back. */
@NullMarked
package org.uadpspec.wire.framing;

import org.jspecify.annotations.NullMarked;

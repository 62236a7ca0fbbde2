/** From datagrams to messages: which traffic is UADP, and which is the device's. */
@NullMarked
package org.uadpspec.conformance.traffic;

import org.jspecify.annotations.NullMarked;

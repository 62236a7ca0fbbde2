/** From datagrams to messages: which traffic is UADP, and which is the device's. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.traffic;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

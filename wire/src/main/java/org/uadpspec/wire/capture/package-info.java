/** Capture files: pcap and pcapng, read and written as streams. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.wire.capture;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

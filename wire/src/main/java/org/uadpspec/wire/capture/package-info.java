/** Capture files: pcap and pcapng, read and written as streams. */
@NullMarked
package org.uadpspec.wire.capture;

import org.jspecify.annotations.NullMarked;

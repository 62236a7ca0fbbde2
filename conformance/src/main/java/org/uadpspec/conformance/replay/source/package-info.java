/** Picks from a capture what a replay sends, in constant memory. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.source;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

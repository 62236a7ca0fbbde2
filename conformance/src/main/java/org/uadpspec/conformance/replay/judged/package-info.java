/** A replay on the bench: the device is watched, and judged by the model. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.judged;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

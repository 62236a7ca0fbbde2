/** A replay on the bench: the device is watched, and judged by the model. */
@NullMarked
package org.uadpspec.conformance.replay.judged;

import org.jspecify.annotations.NullMarked;

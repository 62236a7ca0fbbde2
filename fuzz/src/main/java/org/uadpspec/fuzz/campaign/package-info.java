/** Whole runs of the fuzzer: a campaign, and the rerun of old findings. */
@NullMarked
package org.uadpspec.fuzz.campaign;

import org.jspecify.annotations.NullMarked;

/** Whole runs of the fuzzer: a campaign, and the rerun of old findings. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.campaign;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

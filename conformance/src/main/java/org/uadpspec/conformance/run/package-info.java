/** Whole runs, from a capture or a device to a report. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Whole runs, from a capture or a device to a report. */
@NullMarked
package org.uadpspec.conformance.run;

import org.jspecify.annotations.NullMarked;

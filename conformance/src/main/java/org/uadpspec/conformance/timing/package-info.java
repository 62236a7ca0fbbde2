/** Timing: the cyclic exchange with a device, and the measurement of its cycle and round trips. */
@NullMarked
package org.uadpspec.conformance.timing;

import org.jspecify.annotations.NullMarked;

/** Timing: the cyclic exchange with a device, and the measurement of its cycle and round trips. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.timing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

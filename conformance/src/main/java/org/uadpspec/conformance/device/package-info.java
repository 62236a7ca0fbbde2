/** The reference device: a whole publisher and subscriber, which can be told to have faults. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.device;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

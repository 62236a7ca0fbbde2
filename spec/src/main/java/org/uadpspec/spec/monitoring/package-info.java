/** The words of the monitoring extension: states, events, and the parts of a device. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.monitoring;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

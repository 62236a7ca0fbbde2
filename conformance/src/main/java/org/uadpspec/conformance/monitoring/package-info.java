/** The tester as the peer of a device that speaks the monitoring extension. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.monitoring;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

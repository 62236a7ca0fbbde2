/** A deterministic device that runs given tables under given choices. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.monitoring.machine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

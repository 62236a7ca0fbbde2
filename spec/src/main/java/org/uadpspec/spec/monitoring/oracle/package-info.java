/** Judges a device by tracking every state that it may legally be in. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.monitoring.oracle;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

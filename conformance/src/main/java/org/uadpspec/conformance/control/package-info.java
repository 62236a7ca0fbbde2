/** Starts, watches, restarts and stops the device under test. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.control;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Works out from any sent bytes which values a reader may, must and must not show. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Load: packets that are built ahead, paced, and measured as they leave. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.wire.load;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

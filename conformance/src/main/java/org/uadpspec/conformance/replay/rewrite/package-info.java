/** Changes captured messages so that a subscriber takes them for new. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.rewrite;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Steps through a capture by commands, whether a terminal or a script gives them. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.debugger;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

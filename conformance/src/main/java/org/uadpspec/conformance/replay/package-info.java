/** Sends the messages of a capture again, on schedule. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Folders of captures, each with the result that it must give. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.expected;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Decoded messages as commands show them: as text, and as lines of JSON. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.decode;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

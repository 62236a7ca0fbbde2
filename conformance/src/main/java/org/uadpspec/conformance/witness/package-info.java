/** Witnesses: the ways in which a subscriber shows what it has accepted. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.witness;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

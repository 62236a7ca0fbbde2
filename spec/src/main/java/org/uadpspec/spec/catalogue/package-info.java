/** Every requirement that a verdict can name, with its level, editions, clause and basis. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.catalogue;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

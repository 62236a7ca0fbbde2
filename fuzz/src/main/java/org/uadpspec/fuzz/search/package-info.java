/** Where inputs come from: a fixed sweep, and then seeded generation. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.search;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Where inputs come from: a fixed sweep, and then seeded generation. */
@NullMarked
package org.uadpspec.fuzz.search;

import org.jspecify.annotations.NullMarked;

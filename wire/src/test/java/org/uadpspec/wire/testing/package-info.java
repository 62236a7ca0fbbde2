/** Test support that other modules share through this module's test jar. */
@NullMarked
package org.uadpspec.wire.testing;

import org.jspecify.annotations.NullMarked;

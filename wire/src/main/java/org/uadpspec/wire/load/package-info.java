/** Load: packets that are built ahead, paced, and measured as they leave. */
@NullMarked
package org.uadpspec.wire.load;

import org.jspecify.annotations.NullMarked;

/** Changes captured messages so that a subscriber takes them for new. */
@NullMarked
package org.uadpspec.conformance.replay.rewrite;

import org.jspecify.annotations.NullMarked;

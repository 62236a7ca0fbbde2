/** Picks from a capture what a replay sends, in constant memory. */
@NullMarked
package org.uadpspec.conformance.replay.source;

import org.jspecify.annotations.NullMarked;

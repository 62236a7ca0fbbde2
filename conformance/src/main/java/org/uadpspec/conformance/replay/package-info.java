/** Sends the messages of a capture again, on schedule. */
@NullMarked
package org.uadpspec.conformance.replay;

import org.jspecify.annotations.NullMarked;

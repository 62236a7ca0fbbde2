/** Steps through a capture by commands, whether a terminal or a script gives them. */
@NullMarked
package org.uadpspec.conformance.replay.debugger;

import org.jspecify.annotations.NullMarked;

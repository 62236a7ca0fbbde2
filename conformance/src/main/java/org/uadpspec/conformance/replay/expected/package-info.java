/** Folders of captures, each with the result that it must give. */
@NullMarked
package org.uadpspec.conformance.replay.expected;

import org.jspecify.annotations.NullMarked;

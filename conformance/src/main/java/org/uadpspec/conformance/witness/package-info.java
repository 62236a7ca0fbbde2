/** Witnesses: the ways in which a subscriber shows what it has accepted. */
@NullMarked
package org.uadpspec.conformance.witness;

import org.jspecify.annotations.NullMarked;

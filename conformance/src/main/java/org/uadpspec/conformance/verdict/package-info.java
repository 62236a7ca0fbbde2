/** Findings, and the verdicts that they add up to. */
@NullMarked
package org.uadpspec.conformance.verdict;

import org.jspecify.annotations.NullMarked;

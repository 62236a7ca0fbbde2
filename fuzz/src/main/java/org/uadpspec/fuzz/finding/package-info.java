/** Findings, and the capture files in which they are kept. */
@NullMarked
package org.uadpspec.fuzz.finding;

import org.jspecify.annotations.NullMarked;

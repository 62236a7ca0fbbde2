/** Known failures, which let a stack gate its builds before it passes everything. */
@NullMarked
package org.uadpspec.conformance.baseline;

import org.jspecify.annotations.NullMarked;

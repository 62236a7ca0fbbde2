/** Reports and decoded messages, as text, JSON and XML. */
@NullMarked
package org.uadpspec.conformance.report;

import org.jspecify.annotations.NullMarked;

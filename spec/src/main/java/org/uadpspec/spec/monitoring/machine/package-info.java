/** A deterministic device that runs given tables under given choices. */
@NullMarked
package org.uadpspec.spec.monitoring.machine;

import org.jspecify.annotations.NullMarked;

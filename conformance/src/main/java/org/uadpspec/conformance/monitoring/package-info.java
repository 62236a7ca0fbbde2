/** The tester as the peer of a device that speaks the monitoring extension. */
@NullMarked
package org.uadpspec.conformance.monitoring;

import org.jspecify.annotations.NullMarked;

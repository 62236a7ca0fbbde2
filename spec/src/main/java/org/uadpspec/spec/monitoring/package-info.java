/** The words of the monitoring extension: states, events, and the parts of a device. */
@NullMarked
package org.uadpspec.spec.monitoring;

import org.jspecify.annotations.NullMarked;

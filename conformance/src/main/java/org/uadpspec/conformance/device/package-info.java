/** The reference device: a whole publisher and subscriber, which can be told to have faults. */
@NullMarked
package org.uadpspec.conformance.device;

import org.jspecify.annotations.NullMarked;

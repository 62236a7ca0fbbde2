/** Starts, watches, restarts and stops the device under test. */
@NullMarked
package org.uadpspec.conformance.control;

import org.jspecify.annotations.NullMarked;

/** Builds the messages of a configured WriterGroup, for the reference device and the tester. */
@NullMarked
package org.uadpspec.conformance.publishing;

import org.jspecify.annotations.NullMarked;

/** The cases: each sends a device something, and says what it must do with it. */
@NullMarked
package org.uadpspec.conformance.cases;

import org.jspecify.annotations.NullMarked;

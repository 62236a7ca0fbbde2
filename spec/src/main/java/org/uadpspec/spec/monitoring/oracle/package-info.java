/** Judges a device by tracking every state that it may legally be in. */
@NullMarked
package org.uadpspec.spec.monitoring.oracle;

import org.jspecify.annotations.NullMarked;

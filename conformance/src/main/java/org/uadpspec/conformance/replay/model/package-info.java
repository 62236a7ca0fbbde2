/** Works out from any sent bytes which values a reader may, must and must not show. */
@NullMarked
package org.uadpspec.conformance.replay.model;

import org.jspecify.annotations.NullMarked;

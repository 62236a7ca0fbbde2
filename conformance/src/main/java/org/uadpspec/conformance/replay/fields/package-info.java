/** The fields of one message by name: shown beside their bytes, compared and set. */
@NullMarked
package org.uadpspec.conformance.replay.fields;

import org.jspecify.annotations.NullMarked;

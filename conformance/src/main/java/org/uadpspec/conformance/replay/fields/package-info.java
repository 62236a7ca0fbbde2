/** The fields of one message by name: shown beside their bytes, compared and set. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.replay.fields;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

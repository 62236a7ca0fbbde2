/** Builds the messages of a configured WriterGroup, for the reference device and the tester. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.publishing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

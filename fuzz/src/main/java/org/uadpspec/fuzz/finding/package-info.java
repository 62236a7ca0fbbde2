/** Findings, and the capture files in which they are kept. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.finding;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

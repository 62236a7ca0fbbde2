/** Known failures, which let a stack gate its builds before it passes everything. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.baseline;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

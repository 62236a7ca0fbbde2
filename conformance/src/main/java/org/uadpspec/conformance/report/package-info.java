/** Reports and decoded messages, as text, JSON and XML. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

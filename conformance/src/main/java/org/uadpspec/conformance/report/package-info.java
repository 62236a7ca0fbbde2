/** Reports, on the console and in files, and how a stored one is read back. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The cases: each sends a device something, and says what it must do with it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.cases;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

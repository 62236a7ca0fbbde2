/** The extension's transition tables, its open points, and the mutations of both tables. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.monitoring.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

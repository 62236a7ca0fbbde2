/** The extension's transition tables, its open points, and their single-row mutations. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.monitoring.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The extension's transition tables, its open points, and the mutations of both tables. */
@NullMarked
package org.uadpspec.spec.monitoring.table;

import org.jspecify.annotations.NullMarked;

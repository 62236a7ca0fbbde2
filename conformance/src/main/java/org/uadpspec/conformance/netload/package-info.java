/**
 * Netload: classes and scenarios of foreign traffic, and whether a device's exchange survives them.
 */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.netload;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

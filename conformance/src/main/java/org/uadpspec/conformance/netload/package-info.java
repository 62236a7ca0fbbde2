/**
 * Netload: classes and scenarios of foreign traffic, and whether a device's exchange survives them.
 */
@NullMarked
package org.uadpspec.conformance.netload;

import org.jspecify.annotations.NullMarked;

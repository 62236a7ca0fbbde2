/** The reference device's OPC UA server. */
@NullMarked
package org.uadpspec.conformance.opcua.server;

import org.jspecify.annotations.NullMarked;

/** The tester's OPC UA client, which reads a device's server and calls its methods. */
@NullMarked
package org.uadpspec.conformance.opcua.client;

import org.jspecify.annotations.NullMarked;

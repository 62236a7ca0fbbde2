/** The tester's OPC UA client, which reads a device's server and calls its methods. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.opcua.client;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** The reference device's OPC UA server. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.opcua.server;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

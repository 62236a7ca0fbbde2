/** What the OPC UA client and server share: the information model, values and credentials. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.opcua;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

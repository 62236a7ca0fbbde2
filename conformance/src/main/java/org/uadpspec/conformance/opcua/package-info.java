/** What the OPC UA client and server share: the information model, values and credentials. */
@NullMarked
package org.uadpspec.conformance.opcua;

import org.jspecify.annotations.NullMarked;

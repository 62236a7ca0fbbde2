/** Values of the built-in types of OPC 10000-6, kept exactly as they stand on the wire. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.value;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

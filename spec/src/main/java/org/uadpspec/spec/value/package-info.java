/** Values of the built-in types of OPC 10000-6, kept exactly as they stand on the wire. */
@NullMarked
package org.uadpspec.spec.value;

import org.jspecify.annotations.NullMarked;

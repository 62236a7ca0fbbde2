/** NetworkMessages and DataSetMessages. Flags are kept as sent and say which members count. */
@NullMarked
package org.uadpspec.spec.message;

import org.jspecify.annotations.NullMarked;

/** NetworkMessages and DataSetMessages. Flags are kept as sent and say which members count. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.message;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Links that carry datagrams between the tester and a device, and the clocks they run on. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.wire.link;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Links that carry datagrams between the tester and a device, and the clocks they run on. */
@NullMarked
package org.uadpspec.wire.link;

import org.jspecify.annotations.NullMarked;

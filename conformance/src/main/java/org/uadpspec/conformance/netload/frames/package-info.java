/** The frames and datagrams that make up each kind of load. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.netload.frames;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

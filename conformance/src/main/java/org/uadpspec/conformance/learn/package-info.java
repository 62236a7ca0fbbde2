/** Drafts profiles from traffic and from configuration files. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.learn;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

/** Device profiles: what a device claims, and how to reach it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.profile;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
